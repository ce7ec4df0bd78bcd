const POLYNOMIAL = 0xedb88320;
const STEP_BYTES = 16;

/**
 * Table `k` of these 16, each of 256, gives the effect of a byte that `k` more bytes follow. They are a constant,
 * filled on first use, so that the engine knows their length and checks no index.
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

/** The effect of four bytes, the last of which has its table at `at`. */
const effectOf = (word: number, at: number): number =>
  TABLES[at + 0x300 + (word & 255)] ^
  TABLES[at + 0x200 + ((word >>> 8) & 255)] ^
  TABLES[at + 0x100 + ((word >>> 16) & 255)] ^
  TABLES[at + (word >>> 24)];

type Crc32 = (bytes: Uint8Array, previous: number) => number;

/** From this length on, Node's own function is two to three times as fast. On few bytes it is slower. */
const NATIVE_BYTES = 1024;
let fastest: Crc32 | undefined;

/** Node's `zlib.crc32`, if there is one. It is not imported, since this file also runs in browsers. */
function nativeCrc32(): Crc32 | undefined {
  try {
    const native = Reflect.get(globalThis, 'process')?.getBuiltinModule?.('node:zlib')?.crc32;
    // Other runtimes imitate Node, some with stubs.
    const sample = Uint8Array.of(1, 2, 3);
    return native?.(sample, 0xffff_fff0) === portableCrc32(sample, 0xffff_fff0)
      ? native
      : undefined;
  } catch {
    return undefined;
  }
}

/** The CRC-32 of zlib, continued from the bytes that gave `previous`. */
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
    // The word that depends on the last step comes last, so that the others need not wait for it.
    crc =
      effectOf(view.getInt32(i + 12, true), 0) ^
      effectOf(view.getInt32(i + 8, true), 0x400) ^
      effectOf(view.getInt32(i + 4, true), 0x800) ^
      effectOf(view.getInt32(i, true) ^ crc, 0xc00);
  }
  for (; i < bytes.length; i++) crc = (crc >>> 8) ^ TABLES[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
