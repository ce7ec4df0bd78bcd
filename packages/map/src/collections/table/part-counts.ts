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
  /** The number of parts in all keys together. */
  total = 0;
  private positions: number[] = [];
  private readonly fields = new Map<string | symbol, number>();
  /** The parts of the latest key. Consecutive keys with the same fields share one list. */
  private latest: PartList | undefined = undefined;
  /** The parts of each row's key. Undefined for as long as they are all `latest`. */
  private partLists: PartList[] | undefined = undefined;

  constructor(private readonly parts: KeyParts) {}

  countOf(name: PartName | symbol): number {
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
    const { latest } = this;
    if (latest !== undefined && latest !== partList) {
      this.partLists ??= Array.from({ length: row }, () => latest);
    }
    while (this.partLists && this.partLists.length <= row) this.partLists.push(partList);
    this.latest = partList;
    this.count(partList, 1);
  }

  remove(row: number): void {
    this.count(this.partLists?.[row] ?? this.latest!, -1);
  }

  renumber(moves: Int32Array): void {
    this.partLists = this.partLists?.filter((_, row) => moves[row] !== DEAD);
  }

  clear(): void {
    this.total = 0;
    this.positions = [];
    this.fields.clear();
    this.latest = this.partLists = undefined;
  }

  private count(partList: PartList, change: number): void {
    const { positions, fields } = this;
    if (typeof partList === 'number') {
      while (positions.length < partList) positions.push(0);
      for (let i = 0; i < partList; i++) positions[i] += change;
      this.total += change * partList;
      return;
    }
    for (const name of partList) {
      const count = this.countOf(name) + change;
      if (count === 0) fields.delete(name);
      else fields.set(name, count);
    }
    this.total += change * partList.length;
  }
}
