/** A block is 2^8 rows, or eight words. Larger blocks need fewer counts, but a longer scan. */
const BLOCK_SHIFT = 8;
const WORDS_PER_BLOCK = 8;

/** Returns the number of set bits in a word. */
function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A dense set of rows: one bit per row, and a Fenwick tree of the number of members per block. */
export class RowBits {
  private readonly words: Int32Array;
  /** Item i counts the members in the `i & -i` blocks that come just before block i. */
  private readonly counts: Int32Array;

  /** @param capacity Every row must be less than this. */
  constructor(
    rows: readonly number[],
    private readonly capacity: number,
  ) {
    const blocks = (capacity >> BLOCK_SHIFT) + 1;
    this.words = new Int32Array(blocks * WORDS_PER_BLOCK);
    this.counts = new Int32Array(blocks + 1);
    for (const row of rows) this.put(row, true);
  }

  /** Adds or removes a row, unless it is already so. */
  put(row: number, isMember: boolean): void {
    const { words, counts } = this;
    const bit = 1 << (row & 31);
    if (((words[row >> 5] & bit) !== 0) === isMember) return;
    words[row >> 5] ^= bit;
    for (let i = (row >> BLOCK_SHIFT) + 1; i < counts.length; i += i & -i) {
      counts[i] += isMember ? 1 : -1;
    }
  }

  /** Returns how many members are less than `limit`, which may exceed the capacity. */
  countBelow(limit: number): number {
    const { words, counts } = this;
    const row = Math.min(limit, this.capacity);
    const block = row >> BLOCK_SHIFT;
    let count = bitCount(words[row >> 5] & ~(-1 << (row & 31)));
    for (let at = block * WORDS_PER_BLOCK; at < row >> 5; at++) count += bitCount(words[at]);
    for (let i = block; i > 0; i -= i & -i) count += counts[i];
    return count;
  }

  /** Returns the member of that rank, which must exist. */
  rowAt(rank: number): number {
    const { words, counts } = this;
    let block = 0;
    for (let step = 1 << (31 - Math.clz32(counts.length)); step > 0; step >>= 1) {
      if (block + step >= counts.length || counts[block + step] > rank) continue;
      block += step;
      rank -= counts[block];
    }
    let at = block * WORDS_PER_BLOCK;
    for (let count; rank >= (count = bitCount(words[at])); at++) rank -= count;
    let word = words[at];
    for (; rank > 0; rank--) word &= word - 1;
    return (at << 5) + 31 - Math.clz32(word & -word);
  }
}
