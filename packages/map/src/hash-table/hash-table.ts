// Joins the storage, the paths and the follower into the table that door.ts describes.
import { CAN_COMPILE, isOwnWord, isTag, listOf, type Untyped } from '@tuplekey/hash/internal';
import type { HashTable as Door } from './door';
import type { Follower } from './follower';
import { BUSY_CALLS, FastPaths } from './paths/choice';
import { findPair } from './paths/find-pair';
import { FLAT_PATH } from './paths/flat-path';
import { GENERAL_PATH } from './paths/general-path';
import type { Callback, Path, PathTable } from './paths/path';
import { KeyFormat } from './storage/key-format';
import { KeyedRows } from './storage/keyed-rows';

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
  path: Path;
  untilSample = 0;
  sampleGap = 1;
  busyCalls = BUSY_CALLS;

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

  override remove(row: number): void {
    this.follower?.removing(row);
    super.remove(row);
  }

  removeAll(rows: readonly number[]): void {
    const { follower } = this;
    if (4 * rows.length <= this.end) {
      for (let i = 0; i < rows.length; i++) this.remove(rows[i]);
      return void this.tidy();
    }
    if (follower) for (let i = 0; i < rows.length; i++) follower.removing(rows[i]);
    this.removeMany(rows);
  }

  override compact(rows?: number): Int32Array {
    const { end } = this;
    const kept = super.compact(rows);
    this.follower?.compacted(kept, end);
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
