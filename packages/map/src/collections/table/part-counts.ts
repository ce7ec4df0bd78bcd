import { DEAD } from '../../hash-table/rows';
import type { PartName } from '../../keys/key-parts';

/** Which parts one key has: the length of an array, or the field names of an object. */
export type PartList = number | readonly string[];

/**
 * Counts how many of a table's keys have each part. It is needed only where keys can differ in
 * their parts, as under `structural`.
 */
export class PartCounts {
  private readonly counts = new Map<PartName, number>();
  /** The parts of each row's key. Consecutive rows with the same fields share one list. */
  private partLists: PartList[] = [];

  countOf(name: PartName): number {
    return this.counts.get(name) ?? 0;
  }

  partListOf(key: unknown): PartList {
    if (Array.isArray(key)) return key.length;
    const fields = Object.keys(key as object);
    const last = this.partLists.at(-1);
    const isSame =
      typeof last === 'object' &&
      last.length === fields.length &&
      fields.every((name, i) => name === last[i]);
    return isSame ? last : fields;
  }

  add(row: number, partList: PartList): void {
    while (this.partLists.length <= row) this.partLists.push(partList);
    this.count(partList, 1);
  }

  remove(row: number): void {
    this.count(this.partLists[row], -1);
  }

  renumber(moves: Int32Array): void {
    this.partLists = this.partLists.filter((_, row) => moves[row] !== DEAD);
  }

  clear(): void {
    this.counts.clear();
    this.partLists = [];
  }

  private count(partList: PartList, change: number): void {
    const isList = typeof partList === 'number';
    for (let i = isList ? partList : partList.length; i-- > 0;) {
      const name = isList ? i : partList[i];
      const count = this.countOf(name) + change;
      if (count === 0) this.counts.delete(name);
      else this.counts.set(name, count);
    }
  }
}
