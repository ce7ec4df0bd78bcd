import { sameValueZero, show } from '@tuplekey/hash/internal';
import { inIndex } from '../../base/comparer-errors';
import { ConflictError } from '../../base/conflict-error';
import { movesOf, Rows, VALUE } from '../../hash-table';
import type { Group } from './groups';
import { HashDirectory } from '../../indexes/hash-directory';
import { TreeDirectory } from '../../indexes/tree-directory';
import { primitiveKindsOf } from '../../keys/primitives';
import type { Definition } from './definition';
import { GroupedIndex } from './grouped-index';
import { NativeIndex } from './native-index';
import type { OnTaken, RecordIndex } from './record-index';
import { UniqueIndex } from './unique-index';

/** Used instead of a row number for a record that is not in the collection. */
export const NEW = -1;
/**
 * Delays compaction until there is one dead row per this many keys of `keys` indexes. A lower
 * number makes removal cheaper and iteration slower.
 */
const KEYS_PER_DEAD_ROW = 4;

const sizeOf = (group: Group): number => group.size;

function conflict(_row: number, key: unknown, index: string): never {
  const advice =
    key === null
      ? 'null is an ordinary key. To leave such records out of the index, end its key function with ?? undefined.'
      : Array.isArray(key) && key.includes(null)
        ? 'null is an ordinary part. To leave such records out of the index, make its key function return undefined for them. Otherwise delete that one first, or use upsert().'
        : 'Delete that one first, or use upsert().';
  throw new ConflictError(
    `The unique index ${show(index)} already has a record under ${show(key)}. ${advice}`,
    key,
    index,
  );
}

/** The records of a `MultiIndex`, one per row, and the indexes over them. */
export class Records {
  readonly rows = new Rows(1);
  readonly indexes: readonly RecordIndex[];
  // A native Map, because only the engine can hash an object's identity without a side table.
  private readonly rowByRecord = new Map<unknown, number>();
  private isWriting = false;

  constructor(definitions: readonly Definition[], capacity: number) {
    this.indexes = definitions.map((definition) => {
      const { unique, many, sorted, comparer } = definition;
      if (unique && !many && !sorted) {
        return primitiveKindsOf(comparer) === 0
          ? new UniqueIndex(definition, capacity)
          : new NativeIndex(definition, capacity, (record) => this.rowOf(record));
      }
      const directory = sorted
        ? new TreeDirectory(comparer, sizeOf)
        : new HashDirectory<Group>(comparer);
      return new GroupedIndex(definition, directory, this.rows);
    });
  }

  rowOf(record: unknown): number {
    return this.rowByRecord.get(record) ?? NEW;
  }

  /**
   * Stores and indexes a record in `row`, or in a new row if that is NEW. It throws a `ConflictError`
   * if another record has one of its unique keys.
   */
  put(record: unknown, row: number): void {
    const onTaken: OnTaken =
      row === NEW
        ? conflict
        : (holder, key, index) => holder === row || conflict(holder, key, index);
    this.reserve(record, onTaken, row);
    this.commit(record, row);
  }

  /** Like `put`, but removes and returns the other records that have one of its unique keys. */
  upsert(record: unknown, row: number): unknown[] {
    let blockers: number[] = [];
    this.reserve(record, (holder) => holder === row || blockers.push(holder), row);
    this.commit(record, row);
    if (blockers.length > 1) blockers = [...new Set(blockers)].sort((a, b) => a - b);
    const evicted = blockers.map((each) => this.rows.get(each, VALUE));
    if (blockers.length > 0) this.remove(blockers);
    return evicted;
  }

  private commit(record: unknown, row: number): void {
    const { rows, indexes } = this;
    if (row === NEW) row = rows.append();
    else if (!sameValueZero(rows.get(row, VALUE), record)) {
      this.rowByRecord.delete(rows.get(row, VALUE));
    }
    rows.set(row, VALUE, record);
    for (let i = 0; i < indexes.length; i++) indexes[i].commit(row, record);
  }

  /** Runs all the user code of a write. If that throws, nothing has changed. */
  private reserve(record: unknown, onTaken: OnTaken, row: number): void {
    const { indexes } = this;
    this.checkIdle();
    this.isWriting = true;
    let i = 0;
    try {
      for (; i < indexes.length; i++) indexes[i].reserve(record, onTaken);
      this.rowByRecord.set(record, row === NEW ? this.rows.end : row);
    } catch (error) {
      for (const index of indexes) index.cancel();
      throw i < indexes.length ? inIndex(error, indexes[i].definition.name) : error;
    } finally {
      this.isWriting = false;
    }
  }

  remove(removed: readonly number[]): void {
    const { rows, indexes } = this;
    this.checkIdle();
    for (const row of removed) {
      for (let i = 0; i < indexes.length; i++) indexes[i].remove(row);
      this.rowByRecord.delete(rows.get(row, VALUE));
      rows.remove(row);
    }
    // A compaction visits every key, and a `keys` index may hold any number of keys per record.
    let keys = 0;
    for (const index of indexes) {
      if (index instanceof GroupedIndex && index.definition.many) keys += index.groups.members;
    }
    const { end } = rows;
    const kept = rows.tidy(keys / KEYS_PER_DEAD_ROW);
    if (kept) this.renumber(movesOf(kept, end));
  }

  clear(): void {
    this.checkIdle();
    this.rows.clear();
    this.rowByRecord.clear();
    for (const index of this.indexes) index.clear();
  }

  private renumber(moves: Int32Array): void {
    for (const index of this.indexes) index.renumber(moves);
    for (let row = 0; row < this.rows.size; row++) {
      this.rowByRecord.set(this.rows.get(row, VALUE), row);
    }
  }

  private checkIdle(): void {
    if (!this.isWriting) return;
    throw new TypeError(
      'A key function or comparer wrote to the MultiIndex that was calling it. Keep them free of side effects.',
    );
  }
}
