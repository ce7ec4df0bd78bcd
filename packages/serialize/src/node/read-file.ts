import { open } from 'node:fs/promises';

const PIECE_BYTES = 0x10_0000;

/** Calls `use` with a file's pieces and size, then closes it. Each piece overwrites the last. */
export async function withPieces<T>(
  path: string,
  use: (pieces: AsyncIterable<Uint8Array>, size: number) => Promise<T>,
): Promise<T> {
  const handle = await open(path, 'r');
  async function* pieces(): AsyncGenerator<Uint8Array> {
    const buffer = new Uint8Array(PIECE_BYTES);
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  }
  try {
    return await use(pieces(), (await handle.stat()).size);
  } finally {
    await handle.close();
  }
}
