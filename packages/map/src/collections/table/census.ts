import { DEAD } from '../../hash-table/rows';
import type { PartName } from '../../keys/key-parts';

/** The parts of one key: the length of an array, or the fields of an object. */
export type Outline = number | readonly string[];

/** Counts how many of a table's keys have each part, where keys may differ in their parts. */
export class Census {
  private readonly counts = new Map<PartName, number>();
  /** For each row. Neighbours with the same fields share one list. */
  private outlines: Outline[] = [];

  countOf(name: PartName): number {
    return this.counts.get(name) ?? 0;
  }

  outlineOf(key: unknown): Outline {
    if (Array.isArray(key)) return key.length;
    const fields = Object.keys(key as object);
    const last = this.outlines.at(-1);
    const isSame =
      typeof last === 'object' &&
      last.length === fields.length &&
      fields.every((name, i) => name === last[i]);
    return isSame ? last : fields;
  }

  add(row: number, outline: Outline): void {
    while (this.outlines.length <= row) this.outlines.push(outline);
    this.count(outline, 1);
  }

  remove(row: number): void {
    this.count(this.outlines[row], -1);
  }

  renumber(moves: Int32Array): void {
    this.outlines = this.outlines.filter((_, row) => moves[row] !== DEAD);
  }

  clear(): void {
    this.counts.clear();
    this.outlines = [];
  }

  private count(outline: Outline, change: number): void {
    const isList = typeof outline === 'number';
    for (let i = isList ? outline : outline.length; i-- > 0;) {
      const name = isList ? i : outline[i];
      const count = this.countOf(name) + change;
      if (count === 0) this.counts.delete(name);
      else this.counts.set(name, count);
    }
  }
}
