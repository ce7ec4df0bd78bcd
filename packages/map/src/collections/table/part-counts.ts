import { type Fields, sameList, sameValueZero } from '@tuplekey/hash/internal';
import { DEAD } from '../../hash-table';
import type { KeyParts, PartName } from '../../keys/key-parts';

/** Which parts one key has: the length of an array, or the field names of an object. */
export type PartList = number | readonly (string | symbol)[];

/**
 * Counts how many of a table's keys have each part. It is needed only where keys can differ in
 * their parts, as under `structural`.
 */
export class PartCounts {
  private sum = 0;
  private positions: number[] = [];
  private readonly fields = new Map<string | symbol, number>();
  /** The parts of the latest key. Consecutive keys with the same fields share one list. */
  private latest: PartList | undefined = undefined;
  /**
   * How many keys with the parts `latest` have been added, less those removed, and are not counted
   * yet. Most writes only change this number.
   */
  private pending = 0;
  /** The parts of each row's key. Undefined for as long as they are all `latest`. */
  private partLists: PartList[] | undefined = undefined;

  constructor(private readonly parts: KeyParts) {}

  /** The number of parts in all keys together. */
  get total(): number {
    if (this.pending !== 0) this.countPending();
    return this.sum;
  }

  countOf(name: PartName | symbol): number {
    if (this.pending !== 0) this.countPending();
    if (typeof name !== 'number') return this.fields.get(name) ?? 0;
    return name < this.positions.length ? this.positions[name] : 0;
  }

  partListOf(key: unknown): PartList {
    if (Array.isArray(key)) return key.length;
    const { latest } = this;
    const fields = this.parts.fieldsOf(key as Fields);
    return typeof latest === 'object' && sameList(fields, latest, sameValueZero) ? latest : fields;
  }

  add(row: number, partList: PartList): void {
    if (partList !== this.latest || this.partLists) this.list(row, partList);
    this.pending++;
  }

  private list(row: number, partList: PartList): void {
    const { latest } = this;
    if (latest !== undefined && latest !== partList) {
      this.countPending();
      this.partLists ??= Array.from({ length: row }, () => latest);
    }
    while (this.partLists && this.partLists.length <= row) this.partLists.push(partList);
    this.latest = partList;
  }

  remove(row: number): void {
    const partList = this.partLists?.[row] ?? this.latest!;
    if (partList === this.latest) this.pending--;
    else {
      this.countPending();
      this.count(partList, -1);
    }
  }

  private countPending(): void {
    this.count(this.latest!, this.pending);
    this.pending = 0;
  }

  renumber(moves: Int32Array): void {
    this.partLists = this.partLists?.filter((_, row) => moves[row] !== DEAD);
  }

  clear(): void {
    this.sum = this.pending = 0;
    this.positions = [];
    this.fields.clear();
    this.latest = this.partLists = undefined;
  }

  private count(partList: PartList, change: number): void {
    const { positions, fields } = this;
    if (typeof partList === 'number') {
      while (positions.length < partList) positions.push(0);
      for (let i = 0; i < partList; i++) positions[i] += change;
      this.sum += change * partList;
      return;
    }
    for (const name of partList) {
      const count = (fields.get(name) ?? 0) + change;
      if (count === 0) fields.delete(name);
      else fields.set(name, count);
    }
    this.sum += change * partList.length;
  }
}
