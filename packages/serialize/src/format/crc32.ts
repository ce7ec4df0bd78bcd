const POLYNOMIAL = 0xedb88320;
const STEP_BYTES = 16;

/**
 * Sixteen tables of 256 entries, for the slicing-by-16 algorithm. Table `k` holds the contribution
 * of a byte that is followed by `k` more bytes. The array is a constant that is filled on first
 * use, so that the engine knows its length and omits bounds checks.
 */
const TABLES = /* @__PURE__ */ new Int32Array(0x1000);

function fillTables(): void {
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    TABLES[byte] = crc;
  }
  for (let i = 256; i < TABLES.length; i++) {
    TABLES[i] = (TABLES[i - 256] >>> 8) ^ TABLES[TABLES[i - 256] & 255];
  }
}

/** The contribution of four bytes to the CRC. `at` is the offset of the last byte's table. */
const effectOf = (word: number, at: number): number =>
  TABLES[at + 0x300 + (word & 255)] ^
  TABLES[at + 0x200 + ((word >>> 8) & 255)] ^
  TABLES[at + 0x100 + ((word >>> 16) & 255)] ^
  TABLES[at + (word >>> 24)];

type Crc32 = (bytes: Uint8Array, previous: number) => number;

/** From this length on, Node's `zlib.crc32` is two to three times as fast. Below it, ours is. */
const NATIVE_BYTES = 1024;
let fastest: Crc32 | undefined;

/**
 * Returns Node's `zlib.crc32` if available. It is not imported, because browsers load this file.
 */
function nativeCrc32(): Crc32 | undefined {
  try {
    const native = Reflect.get(globalThis, 'process')?.getBuiltinModule?.('node:zlib')?.crc32;
    // Check the result, because some runtimes that imitate Node provide a stub.
    const sample = Uint8Array.of(1, 2, 3);
    return native?.(sample, 0xffff_fff0) === portableCrc32(sample, 0xffff_fff0)
      ? native
      : undefined;
  } catch {
    return undefined;
  }
}

/** Returns zlib's CRC-32 of `bytes`, continuing from the checksum `previous` (0 to start). */
export function crc32(bytes: Uint8Array, previous: number): number {
  if (bytes.length < NATIVE_BYTES) return portableCrc32(bytes, previous);
  fastest ??= nativeCrc32() ?? portableCrc32;
  return fastest(bytes, previous);
}

export function portableCrc32(bytes: Uint8Array, previous: number): number {
  if (TABLES[1] === 0) fillTables();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = ~previous;
  let i = 0;
  for (const last = bytes.length - STEP_BYTES; i <= last; i += STEP_BYTES) {
    // Only the last term depends on the previous iteration, so the CPU can compute the others
    // first.
    crc =
      effectOf(view.getInt32(i + 12, true), 0) ^
      effectOf(view.getInt32(i + 8, true), 0x400) ^
      effectOf(view.getInt32(i + 4, true), 0x800) ^
      effectOf(view.getInt32(i, true) ^ crc, 0xc00);
  }
  for (; i < bytes.length; i++) crc = (crc >>> 8) ^ TABLES[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
