// Allocates and copies runs of 32-bit words. Creating a typed array costs as much as 30 inserts, so
// small tables take their blocks from a shared array. A block is never reused.

/** A run of words, initially zero, that starts at `array[base]`. */
interface Block {
  readonly array: Int32Array;
  readonly base: number;
}

/**
 * The size of a shared array. A larger one means fewer allocations, but a single surviving table
 * keeps all of it alive.
 */
const POOL_WORDS = 1024;
/** Larger blocks get their own array. The first two sizes of a table's index are below this. */
const MAX_POOLED_WORDS = 160;

/** One zero, shared by all empty tables and never written to. */
export const NO_WORDS = /* @__PURE__ */ new Int32Array(1);

const pool = { array: NO_WORDS, used: POOL_WORDS };

export function newBlock(length: number): Block {
  if (length > MAX_POOLED_WORDS) return { array: new Int32Array(length), base: 0 };
  if (pool.used + length > POOL_WORDS) {
    pool.array = new Int32Array(POOL_WORDS);
    pool.used = 0;
  }
  pool.used += length;
  return { array: pool.array, base: pool.used - length };
}

/** Below this count, a loop is faster than creating the subarray that `set` needs. */
const MIN_BULK_WORDS = 64;

export function copyWords(
  source: Int32Array,
  from: number,
  target: Int32Array,
  to: number,
  count: number,
): void {
  if (count >= MIN_BULK_WORDS) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}
