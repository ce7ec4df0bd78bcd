/*
 * An inverted index for rows that have at most one key each, and never change it. A chain is the
 * doubly linked list of the rows that share a key, in ascending order:
 *
 *   directory    key -> chain { first: 1, last: 5, size: 3 }
 *   links        row -> the rows before and after it, and its chain's slot          1 <-> 2 <-> 5
 *   slots        slot -> chain
 *
 * Adding a row allocates nothing, and touches far less memory than appending to an array per key.
 *
 * Invariants:
 * - A removed row keeps its link to the next row, so that a cursor can go on from it.
 * - A write first calls `obtain`, which runs comparers and may throw. It then calls `add`, or
 *   `release` if it failed, and those run no user code. Between writes no chain is empty.
 */
import type { Untyped } from '@tuplekey/hash/internal';
import type { DirectoryItem } from './directory';
import { HashDirectory } from './hash-directory';

/** The row before a chain's first, and after its last. */
export const NONE = -1;

// A row has three items in `links`. Each is stored plus one, so that 0 means none.
const LINKS = 3;
const BEFORE = 0;
const AFTER = 1;
const SLOT = 2;
/** The initial length of `links`. A typed array this short is cheap to allocate. */
const FIRST_LINKS = 5 * LINKS;

export class Chain implements DirectoryItem {
  home: unknown = undefined;
  size = 0;
  first = NONE;
  last = NONE;
  /** Its index in `slots`, while it has rows. */
  slot = NONE;

  constructor(readonly id: number) {}
}

export class Chains {
  directory: HashDirectory<Chain>;
  private links = new Int32Array(FIRST_LINKS);
  /** The slot of a dropped chain stays empty until the rows are next renumbered. */
  private slots: (Chain | undefined)[] = [];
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
    const slot = LINKS * row < this.links.length ? this.links[LINKS * row + SLOT] : 0;
    return slot === 0 ? undefined : this.slots[slot - 1];
  }

  /** Returns the row after `row` in its chain, or NONE. */
  after(row: number): number {
    return this.links[LINKS * row + AFTER] - 1;
  }

  private before(row: number): number {
    return this.links[LINKS * row + BEFORE] - 1;
  }

  /** Appends a row that is higher than all the others to `chain`. */
  add(row: number, chain: Chain | undefined): void {
    if (chain === undefined) return;
    if (LINKS * row >= this.links.length) this.reserve(row + (row >> 1) + 1);
    const { links } = this;
    const { last } = chain;
    if (last === NONE) {
      chain.first = row;
      chain.slot = this.slots.push(chain) - 1;
    } else links[LINKS * last + AFTER] = row + 1;
    links[LINKS * row + BEFORE] = last + 1;
    links[LINKS * row + SLOT] = chain.slot + 1;
    chain.last = row;
    chain.size++;
  }

  /** Makes space for the links of this many rows. */
  reserve(rows: number): void {
    const links = new Int32Array(Math.max(LINKS * rows, this.links.length));
    links.set(this.links);
    this.links = links;
  }

  /** Takes a row out of its chain, and drops the chain if it becomes empty. */
  remove(row: number): void {
    const { links } = this;
    const chain = this.chainOf(row);
    if (chain === undefined) return;
    links[LINKS * row + SLOT] = 0;
    const before = this.before(row);
    const after = this.after(row);
    if (before === NONE) chain.first = after;
    else links[LINKS * before + AFTER] = after + 1;
    if (after === NONE) chain.last = before;
    else links[LINKS * after + BEFORE] = before + 1;
    if (--chain.size > 0) return;
    this.slots[chain.slot] = undefined;
    this.directory.drop(chain);
  }

  rowsOf(chain: Chain): number[] {
    const rows: number[] = [];
    for (let row = chain.first; rows.length < chain.size; row = this.after(row)) rows.push(row);
    return rows;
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
    while (at !== NONE && this.chainOf(at) === undefined);
    if (at !== NONE && this.chainOf(at) === chain) return at;
    // The links from the row before led nowhere, so search back from the chain's end.
    for (at = chain.last; this.before(at) >= row;) at = this.before(at);
    return at;
  }

  /** Renumbers the rows after a compaction. `moves[row]` is an old row's new number, or DEAD. */
  renumber(moves: Int32Array): void {
    const { links, slots } = this;
    for (const chain of slots) {
      if (chain === undefined) continue;
      chain.size = 0;
      chain.last = NONE;
    }
    this.links = new Int32Array(FIRST_LINKS);
    this.slots = [];
    for (let row = 0; LINKS * row < links.length; row++) {
      const slot = links[LINKS * row + SLOT];
      if (slot > 0) this.add(moves[row], slots[slot - 1]);
    }
  }

  clear(): void {
    this.links = new Int32Array(FIRST_LINKS);
    this.slots = [];
    this.directory.clear();
  }

  /** Makes these new, unused chains a copy of `source`. Calls no comparer. */
  copyFrom(source: Chains): void {
    const slots = (this.slots = source.slots.slice());
    const unused: Chain[] = [];
    this.directory = source.directory.copy((chain) => {
      const twin = new Chain(chain.id);
      twin.size = chain.size;
      twin.first = chain.first;
      twin.last = chain.last;
      twin.slot = chain.slot;
      if (twin.size > 0) slots[twin.slot] = twin;
      else unused.push(twin);
      return twin;
    });
    this.links = source.links.slice();
    this.lastId = source.lastId;
    // User code may have asked for the copy during a write, which has an empty chain reserved.
    for (const chain of unused) this.release(chain);
  }
}
