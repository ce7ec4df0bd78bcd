/*
 * An inverted index for rows that have at most one key each, and never change it. A chain is the
 * doubly linked list of the rows that share a key, in ascending order:
 *
 *   directory    key -> chain { first: 1, last: 5, size: 3 }
 *   chainByRow   row -> its chain
 *   links        row -> the rows before and after it          1 <-> 2 <-> 5
 *
 * Adding a row allocates nothing, and touches far less memory than appending to an array per key.
 *
 * Invariants:
 * - A removed row keeps its link to the next row, so that a cursor can go on from it.
 * - A write first calls `obtain`, which runs comparers and may throw. It then calls `add`, or
 *   `release` if it failed, and those run no user code. Between writes no chain is empty.
 */
import type { Untyped } from '@tuplekey/hash/internal';
import { DEAD } from '../hash-table';
import type { DirectoryItem } from './directory';
import { HashDirectory } from './hash-directory';

/** The row before a chain's first, and after its last. */
export const NONE = -1;
/** The initial length of `links`. A typed array this short is cheap to allocate. */
const FIRST_LINKS = 16;

export class Chain implements DirectoryItem {
  home: unknown = undefined;
  size = 0;
  first = NONE;
  last = NONE;

  constructor(readonly id: number) {}
}

export class Chains {
  directory: HashDirectory<Chain>;
  private chainByRow: (Chain | undefined)[] = [];
  /** Two items per row: the previous and the next row, each plus one, so that 0 means NONE. */
  private links = new Int32Array(FIRST_LINKS);
  private lastId = 0;

  constructor(comparer: Untyped) {
    this.directory = new HashDirectory(comparer);
  }

  /** Returns the key's chain, adding an empty one if there is none. */
  obtain(key: unknown): Chain {
    return this.directory.obtain(key, Chains.newChain, this);
  }

  private static newChain(chains: Chains): Chain {
    return new Chain(chains.lastId++);
  }

  /** Undoes `obtain` after a failed write. */
  release(chain: Chain | undefined): void {
    if (chain?.size === 0 && this.directory.holds(chain)) this.directory.drop(chain);
  }

  chainOf(row: number): Chain | undefined {
    return row < this.chainByRow.length ? this.chainByRow[row] : undefined;
  }

  /** Returns the row after `row` in its chain, or NONE. */
  after(row: number): number {
    return this.links[2 * row + 1] - 1;
  }

  private before(row: number): number {
    return this.links[2 * row] - 1;
  }

  /** Appends a row that is higher than all the others to `chain`. */
  add(row: number, chain: Chain | undefined): void {
    if (chain === undefined) return;
    if (2 * row >= this.links.length) this.reserve(row + (row >> 1) + 1);
    const { chainByRow, links } = this;
    const { last } = chain;
    // Holes could make V8 switch the array to dictionary mode.
    while (chainByRow.length < row) chainByRow.push(undefined);
    chainByRow[row] = chain;
    links[2 * row] = last + 1;
    if (last === NONE) chain.first = row;
    else links[2 * last + 1] = row + 1;
    chain.last = row;
    chain.size++;
  }

  /** Makes space for the links of this many rows. */
  reserve(rows: number): void {
    const links = new Int32Array(Math.max(2 * rows, this.links.length));
    links.set(this.links);
    this.links = links;
  }

  /** Takes a row out of its chain, and drops the chain if it becomes empty. */
  remove(row: number): void {
    const { links } = this;
    const chain = this.chainOf(row);
    if (chain === undefined) return;
    this.chainByRow[row] = undefined;
    const before = this.before(row);
    const after = this.after(row);
    if (before === NONE) chain.first = after;
    else links[2 * before + 1] = after + 1;
    if (after === NONE) chain.last = before;
    else links[2 * after] = before + 1;
    if (--chain.size === 0) this.directory.drop(chain);
  }

  /** Returns a new array of `itemAt(source, row)` for each row of a chain. */
  map<S, T>(chain: Chain, source: S, itemAt: (source: S, row: number) => T): T[] {
    const items = new Array<T>(chain.size);
    for (let i = 0, row = chain.first; i < items.length; row = this.after(row)) {
      items[i++] = itemAt(source, row);
    }
    return items;
  }

  rowsOf(chain: Chain): number[] {
    return this.map(chain, undefined, (_, row) => row);
  }

  /**
   * Returns the chain's first row that is at least `row`, or NONE. It is amortized O(1) if the row
   * before `row` is, or was, in the chain.
   */
  rowFrom(chain: Chain, row: number): number {
    if (chain.first >= row) return chain.first;
    if (chain.last < row) return NONE;
    let at = row - 1;
    do at = this.after(at);
    while (at !== NONE && this.chainByRow[at] === undefined);
    if (at !== NONE && this.chainByRow[at] === chain) return at;
    // The links from the row before led nowhere, so search back from the chain's end.
    for (at = chain.last; this.before(at) >= row;) at = this.before(at);
    return at;
  }

  /** Renumbers the rows after a compaction. `moves[row]` is an old row's new number, or DEAD. */
  renumber(moves: Int32Array): void {
    const chains = this.chainByRow.filter((_, row) => moves[row] !== DEAD);
    for (const chain of chains) {
      if (chain === undefined) continue;
      chain.size = 0;
      chain.last = NONE;
    }
    this.chainByRow = chains;
    this.links = new Int32Array(Math.max(2 * chains.length, FIRST_LINKS));
    for (let row = 0; row < chains.length; row++) this.add(row, chains[row]);
  }

  clear(): void {
    this.chainByRow = [];
    this.links = new Int32Array(FIRST_LINKS);
    this.directory.clear();
  }

  /** Makes these new, unused chains a copy of `source`. Calls no comparer. */
  copyFrom(source: Chains): void {
    const directory = source.directory.copy((chain) => Object.assign(new Chain(chain.id), chain));
    this.directory = directory;
    this.chainByRow = source.chainByRow.map(
      (chain) => chain && directory.itemAt(chain.home as number),
    );
    this.links = source.links.slice();
    this.lastId = source.lastId;
    // User code may have asked for the copy during a write, which has an empty chain reserved.
    for (const cursor = directory.cursor(); cursor.advance();) this.release(cursor.value());
  }
}
