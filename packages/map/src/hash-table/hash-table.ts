// Joins the storage, the paths and the follower into the table that door.ts describes.
import {
  CAN_COMPILE,
  isOwnWord,
  isTag,
  listOf,
  type Untyped,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { changedByComparer } from '../arguments/callbacks';
import type { HashTable as Door } from './door';
import type { Follower } from './follower';
import { BUSY_CALLS, FastPaths } from './paths/choice';
import { findPair } from './paths/find-pair';
import { FLAT_PATH } from './paths/flat-path';
import { GENERAL_PATH } from './paths/general-path';
import type { Callback, Path, PathTable } from './paths/path';
import { KeyFormat } from './storage/key-format';
import { KeyedRows } from './storage/keyed-rows';
import { DEAD } from './storage/rows';

/** The most calls between two samples. It is prime, so that it does not follow a pattern of keys. */
const MAX_SAMPLE_GAP = 61;

/** What all the tables of one comparer share, which keeps tiny tables cheap. */
class SharedFormat extends KeyFormat {
  readonly fastPaths = CAN_COMPILE ? new FastPaths(this.writer) : undefined;
  /** The flat path also counts calls for the samples, so it is skipped only if there are none. */
  readonly firstPath = CAN_COMPILE || this.partKinds.length > 0 ? FLAT_PATH : GENERAL_PATH;
}

const formats = /* @__PURE__ */ new WeakMap<Untyped, SharedFormat>();

function formatOf(comparer: Untyped): SharedFormat {
  let format = formats.get(comparer);
  if (format === undefined) formats.set(comparer, (format = new SharedFormat(comparer)));
  return format;
}

export class HashTable extends KeyedRows implements Door, PathTable {
  declare readonly format: SharedFormat;
  follower: Follower | undefined = undefined;
  private path: Path;
  /** Counts down the calls that the compiled path does not handle. Below 0, one is sampled. */
  untilSample = 0;
  /** The number of calls between samples. It starts small, so that a tiny table is sampled too. */
  private sampleGap = 1;
  /**
   * How many calls a form needs for this table to compile it. It doubles each time, so that one
   * table with keys of many forms cannot use up the limit on compiled code.
   */
  private busyCalls = BUSY_CALLS;

  constructor(comparer: Untyped, ownCells: number, capacity = 0) {
    super(formatOf(comparer), ownCells, capacity);
    this.path = this.format.fastPaths?.latest ?? this.format.firstPath;
  }

  get comparer(): Untyped {
    return this.format.comparer;
  }

  find(key: unknown): number {
    if (
      this.hasOnlyPairs &&
      Array.isArray(key) &&
      key.length === 2 &&
      key.at === Array.prototype.at
    ) {
      const a = key.at(0);
      const b = key.at(1);
      // Checked again, because `at` may have run a getter that modified the table.
      if (isOwnWord(a) && isOwnWord(b) && this.hasOnlyPairs) return findPair(this, a | 0, b | 0);
    }
    return this.path.find(this, key);
  }

  obtain(key: unknown, value?: unknown): number {
    return this.path.obtain(this, key, value);
  }

  update(key: unknown, change: Callback): unknown {
    return this.path.update(this, key, change);
  }

  compute(key: unknown, compute: Callback): unknown {
    return this.path.compute(this, key, compute);
  }

  keyAt(row: number): unknown {
    // A pair is built here, where V8 can inline it, and often need not allocate it at all.
    if (this.hasOnlyPairs && !this.keys.hasCopies) {
      const { words, base } = this.keys;
      const a = words[base + 2 * row];
      const b = words[base + 2 * row + 1];
      if (!isTag(a) && !isTag(b)) return listOf(a, b);
    }
    return this.path.keyAt(this, row);
  }

  partAt(row: number, position: number): unknown {
    const isFlat = position < this.format.partKinds.length;
    const part = isFlat ? this.keys.plainPartAt(row, position) : undefined;
    return part ?? (this.keyAt(row) as unknown[])[position];
  }

  sharedKeyAt(row: number): unknown {
    return this.format.sharedKeyAt(this.keys, row);
  }

  /** Lets a key that the current path did not handle count towards another. See choice.ts. */
  sample(key: WrittenKey): void {
    const fastPaths = this.format.fastPaths!;
    const { size } = fastPaths;
    this.path = fastPaths.choose(key, this.sampleGap, this.busyCalls) ?? this.path;
    if (fastPaths.size > size) this.busyCalls *= 2;
    this.sampleGap = Math.min(2 * this.sampleGap, MAX_SAMPLE_GAP);
    this.untilSample = this.sampleGap - 1;
  }

  /**
   * For a table with a follower: runs the steps of adding a key that can throw, and returns the
   * follower's plan. After this, `addRow` cannot fail.
   */
  prepare(key: unknown, wordCount: number, refCount: number): unknown {
    const { version } = this;
    const isReady = this.index.room > 0 && this.keys.hasPlaceFor(this.end, wordCount, refCount);
    if (!isReady) this.reserve(wordCount, refCount);
    const plan = this.follower!.prepare(key);
    if (version === this.version) return plan;
    this.follower!.cancel(plan);
    throw changedByComparer();
  }

  override remove(row: number): void {
    this.follower?.removing(row);
    super.remove(row);
  }

  removeAll(rows: readonly number[]): void {
    const { follower } = this;
    if (4 * rows.length <= this.end) {
      for (let i = 0; i < rows.length; i++) this.remove(rows[i]);
      return this.tidy();
    }
    if (follower) for (let i = 0; i < rows.length; i++) follower.removing(rows[i]);
    this.removeMany(rows);
  }

  protected override compact(_: unknown, rows?: number): Int32Array {
    const moves = this.follower && new Int32Array(this.end).fill(DEAD);
    const kept = super.compact(moves, rows);
    this.follower?.renumber(moves!);
    return kept;
  }

  override clear(): void {
    super.clear();
    this.follower?.clear();
  }

  invalidate(): void {
    this.version++;
  }

  override copyFrom(source: Door | KeyedRows): void {
    const { follower } = this;
    super.copyFrom(source as this);
    this.follower = follower;
  }
}
