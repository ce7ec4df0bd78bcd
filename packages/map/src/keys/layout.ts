/*
 * How a key lies in a row. A tuple or record is split, one part a cell, which copies it for free and
 * spares look-ups a pointer chase. Any other key lies whole in one cell.
 *
 * Under `structural` a table splits keys of the shape it saw first. A key of another shape lies
 * whole behind a marker, so a change of shape never moves a row:
 *
 *   [3, 4]     | 3     | 4         |
 *   [1, 2, 3]  | WHOLE | [1, 2, 3] |
 *
 * Equal keys either all split or none does, so they hash alike. One that splits may still be stored
 * whole, where its parts alone would lose its spelling: a hole, the order of fields.
 */
import {
  copyWith,
  type Fields,
  getField,
  hashIdentity,
  inPart,
  isObject,
  kindOf,
  remix,
  setField,
  symbolFields,
  type Untyped,
} from '@tuplekey/hash/internal';
import { listOf } from '../support/list-of';
import { flatKindsOf, kindBit, MAX_FLAT_PARTS, NUMBER, same } from './primitives';

/** The parts of a split key. */
export type Parts = readonly unknown[];

/** In a key's first cell, it says that the key lies whole in the second. */
export const WHOLE = {};

const { hasOwnProperty } = Object.prototype;

export class Layout {
  /** The comparer of each part. */
  readonly parts: readonly Untyped[];
  /** How many parts a key has. A key that is not split counts as one. */
  readonly width: number;
  /** How many cells a key takes: one a part, and at least two where it may lie behind WHOLE. */
  readonly cells: number;
  /** The length of the arrays that split, or -1. */
  readonly arity: number;
  /** For each part, the kinds of primitive that need no comparer. See primitives.ts. */
  readonly flatKinds: readonly number[];
  /** Whether keys of the layout's shape are split. If not, every key lies in one cell. */
  readonly isSplit: boolean;
  /** Whether any key can be flat. */
  readonly mayBeFlat: boolean;
  /** Where the hash table keeps its kernels for this layout. */
  readonly kernels: unknown[] = [];

  /**
   * @param parts None, to keep keys whole.
   * @param fields The field of each part, for keys that are objects.
   * @param guesses Under `structural`, the layouts guessed so far. Keys may then have any shape.
   */
  constructor(
    readonly comparer: Untyped,
    parts: readonly Untyped[] | undefined,
    readonly fields: readonly string[] | undefined,
    readonly guesses: Layout[] | undefined,
  ) {
    this.parts = parts ?? [comparer];
    this.width = this.parts.length;
    this.cells = Math.max(this.width, parts && guesses ? 2 : 1);
    this.arity = parts && !fields ? parts.length : -1;
    this.flatKinds = this.parts.map(flatKindsOf);
    this.isSplit = parts !== undefined;
    this.mayBeFlat = this.width <= MAX_FLAT_PARTS && !this.flatKinds.includes(0);
  }

  /** The key's parts, or undefined for a key that goes whole. */
  split(key: unknown): Parts | undefined {
    if (Array.isArray(key)) return key.length === this.arity ? key : undefined;
    if (this.fields === undefined || !isObject(key)) return undefined;
    return this.guesses ? this.splitPlain(key as Fields) : this.splitRecord(key as Fields);
  }

  private splitPlain(key: Fields): Parts | undefined {
    if (kindOf(key) !== 'object' || symbolFields(key).length > 0) return undefined;
    const fields = this.fields!;
    const parts = new Array<unknown>(fields.length);
    let count = 0;
    // for-in reads fields through the object's enum cache, which stays fast across many shapes.
    for (const name in key) {
      if (!hasOwnProperty.call(key, name)) continue;
      const at = count < fields.length && fields[count] === name ? count : fields.indexOf(name);
      if (at < 0) return undefined;
      parts[at] = key[name];
      count++;
    }
    return count === fields.length ? parts : undefined;
  }

  private splitRecord(key: Fields): Parts {
    const fields = this.fields!;
    const parts = new Array<unknown>(fields.length);
    for (let i = 0; i < fields.length; i++) parts[i] = getField(key, fields[i]);
    return parts;
  }

  /** Whether the parts from `cells[at]` on make a flat key. */
  isFlat(cells: Parts, at: number): boolean {
    if (!this.mayBeFlat) return false;
    for (let i = 0; i < this.width; i++) {
      if (!(kindBit(cells[at + i]) & this.flatKinds[i])) return false;
    }
    return true;
  }

  /** A bit for each of the parts that is a string. */
  stringsIn(parts: Parts): number {
    let bits = 0;
    for (let i = 0; this.mayBeFlat && i < this.width; i++) {
      bits |= +(typeof parts[i] === 'string') << i;
    }
    return bits;
  }

  /** The hash that the comparers give, well spread. It throws on a key that does not fit them. */
  hash(key: unknown, parts: Parts | undefined, seed: number): number {
    if (parts === undefined || this.guesses) return remix(this.comparer.hash(key, seed), seed);
    let hash = seed;
    let i = 0;
    try {
      // Each part is hashed under the hash so far, so parts cannot cancel each other out.
      for (; i < this.width; i++) {
        const part = parts[i];
        // Remixing under the same seed would let a hash of `value ^ seed` cancel the earlier parts.
        const salt = Math.imul(hash, 31) + 1;
        const isFlat = kindBit(part) & this.flatKinds[i];
        const seed = hash >>> 2;
        hash = remix(isFlat ? hashIdentity(part, seed) : this.parts[i].hash(part, seed), salt);
      }
    } catch (error) {
      throw inPart(error, this.fields?.[i] ?? i);
    }
    return hash;
  }

  /** Whether the key at `cells[at]` is equal. */
  equals(cells: unknown[], at: number, key: unknown, parts: Parts | undefined): boolean {
    if (!this.isSplit) return this.comparer.equals(cells[at], key);
    if (cells[at] === WHOLE) return this.comparer.equals(cells[at + 1], key);
    if (parts === undefined) return false;
    for (let i = 0; i < this.width; i++) {
      const cell = cells[at + i];
      if (!same(cell, parts[i]) && !this.parts[i].equals(cell, parts[i])) return false;
    }
    return true;
  }

  /** The cells to store for a key. It may call comparers, and it writes nothing. */
  cellsOf(key: unknown): Parts {
    const parts = this.split(key);
    if (parts === undefined || (this.guesses && !this.keepsSpelling(key as Fields, parts))) {
      // Like Map, store 0 for a key of -0.
      const copy = copyWith(this.comparer, key === 0 && this.flatKinds[0] & NUMBER ? 0 : key);
      return this.isSplit ? [WHOLE, copy] : [copy];
    }
    for (let i = 0; i < this.width; i++) if (isObject(parts[i])) return this.readParts(parts, 0);
    return parts;
  }

  private keepsSpelling(key: Fields, parts: Parts): boolean {
    const { fields } = this;
    if (fields) {
      return Object.getPrototypeOf(key) && Object.keys(key).every((name, i) => name === fields[i]);
    }
    for (let i = 0; i < this.width; i++) if (parts[i] === undefined && !(i in parts)) return false;
    return true;
  }

  /** The key at `cells[at]`, as a copy that the caller may change. */
  read(cells: Parts, at: number): unknown {
    const { arity } = this;
    if (arity === 2 || arity === 3) {
      const a = cells[at];
      const b = cells[at + 1];
      const c = arity === 3 ? cells[at + 2] : 0;
      if (typeof a !== 'object' && typeof b !== 'object' && typeof c !== 'object') {
        return arity === 2 ? listOf(a, b) : listOf(a, b, c);
      }
    }
    return this.readAny(cells, at);
  }

  private readAny(cells: Parts, at: number): unknown {
    if (!this.isSplit) return copyWith(this.comparer, cells[at]);
    if (cells[at] === WHOLE) return copyWith(this.comparer, cells[at + 1]);
    const { fields } = this;
    if (fields === undefined) return this.readParts(cells, at);
    const key: Fields = {};
    for (let i = 0; i < fields.length; i++) {
      setField(key, fields[i], copyWith(this.parts[i], cells[at + i]));
    }
    return key;
  }

  private readParts(cells: Parts, at: number): unknown[] {
    return this.parts.map((comparer, i) => copyWith(comparer, cells[at + i]));
  }
}
