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
 *
 * This is one class, and numbers and strings are handled inline by bit masks, so the hot path stays
 * monomorphic however many comparers a program uses.
 */
import { hashNumber } from '@tuplekey/hash';
import {
  avalanche,
  copyWith,
  equalityRecipeOf,
  type Fields,
  getField,
  hashText,
  inPart,
  isObject,
  kindOf,
  remix,
  setField,
  type Untyped,
} from '@tuplekey/hash/internal';
import { listOf } from '../support/list-of';

/** The parts of a split key. */
export type Parts = readonly unknown[];

/** Hashes keep 30 bits, so that every engine stores them as small integers. */
export const HASH_MASK = 0x3fffffff;
const WHOLE = {};
const { hasOwnProperty } = Object.prototype;

/** Sets bit `i` where comparer `i` treats values of `type` exactly as `Map` does. */
function maskOf(comparers: readonly Untyped[], type: string): number {
  const exact = [type, 'structural', 'identity'];
  const bit = (part: Untyped): number => +exact.includes(equalityRecipeOf(part)?.type ?? '');
  return comparers.reduce((mask, part, i) => mask | (bit(part) << i), 0);
}

function mayCopy(part: Untyped): boolean {
  const type = equalityRecipeOf(part)?.type ?? '';
  return part.copy !== undefined && !['string', 'number', 'caseInsensitive'].includes(type);
}

export class Layout {
  /** Cells a key takes. */
  readonly width: number;
  /** The length of the arrays that split, or -1. */
  readonly arity: number;
  /** The comparer of each cell. */
  readonly parts: readonly Untyped[];
  /** Bit `i` is set where cell `i` treats numbers as `Map` does. */
  readonly numberMask: number;
  /** The same for strings. */
  readonly stringMask: number;
  /** Whether keys of the layout's shape are split. If not, every key lies in one cell. */
  readonly isSplit: boolean;
  /** The arity if it is 2 or 3, else -1. */
  readonly shortArity: number;
  /** Whether the comparer is a `record` of 2 or 3 fields. */
  readonly isShortRecord: boolean;
  /** Whether every cell treats numbers as `Map` does. */
  readonly takesInts: boolean;
  /** Whether a cell may hold something that has to be copied in and out. */
  readonly copies: boolean;

  /**
   * @param parts None, to keep keys whole.
   * @param fields The field of each part, for keys that are objects.
   * @param isLoose Whether keys of other shapes are allowed.
   */
  constructor(
    readonly comparer: Untyped,
    parts: readonly Untyped[] | undefined,
    readonly fields: readonly string[] | undefined,
    readonly isLoose: boolean,
  ) {
    this.parts = parts ?? [comparer];
    this.width = this.parts.length;
    this.arity = parts && !fields ? parts.length : -1;
    this.numberMask = maskOf(this.parts, 'number');
    this.stringMask = maskOf(this.parts, 'string');
    this.isSplit = parts !== undefined;
    const isShort = this.width === 2 || this.width === 3;
    this.shortArity = isShort ? this.arity : -1;
    this.isShortRecord = isShort && fields !== undefined && !isLoose;
    this.takesInts = this.numberMask === 2 ** this.width - 1;
    this.copies = this.parts.some(mayCopy);
  }

  /** The key's parts, or undefined for a key that goes whole. */
  split(key: unknown): Parts | undefined {
    if (Array.isArray(key)) return key.length === this.arity ? key : undefined;
    if (this.fields === undefined || !isObject(key)) return undefined;
    return this.isLoose ? this.splitPlain(key as Fields) : this.splitRecord(key as Fields);
  }

  // for-in reads fields through the object's enum cache, which stays fast across many shapes.
  private splitPlain(key: Fields): Parts | undefined {
    const isUsual = Object.getPrototypeOf(key) === Object.prototype && key.hashCode === undefined;
    if (!isUsual && kindOf(key) !== 'object') return undefined;
    const fields = this.fields!;
    const parts = new Array<unknown>(fields.length);
    let count = 0;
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

  hash(key: unknown, parts: Parts | undefined, seed: number): number {
    if (parts === undefined) return remix(this.comparer.hash(key, seed), seed) & HASH_MASK;
    // Each part is hashed under the hash so far, so parts cannot cancel each other out.
    let hash = seed;
    for (let i = 0; i < this.width; i++) hash = this.hashPart(parts[i], i, hash);
    return hash & HASH_MASK;
  }

  private hashPart(part: unknown, i: number, seed: number): number {
    if (typeof part === 'number') {
      if ((this.numberMask >> i) & 1) return hashNumber(part, seed);
    } else if (typeof part === 'string') {
      if ((this.stringMask >> i) & 1) return avalanche(hashText(part, seed));
    }
    return this.askComparer(part, i, seed);
  }

  private askComparer(part: unknown, i: number, seed: number): number {
    try {
      // Remixing under the same seed would let a hash of `value ^ seed` cancel the earlier parts.
      return remix(this.parts[i].hash(part, seed & HASH_MASK), Math.imul(seed, 31) + 1);
    } catch (error) {
      throw inPart(error, this.fields?.[i] ?? i);
    }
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
    if (parts === undefined || (this.isLoose && !this.keepsSpelling(key as Fields, parts))) {
      // Like Map, store 0 for a key of -0.
      const copy = copyWith(this.comparer, key === 0 && this.numberMask & 1 ? 0 : key);
      return this.isSplit ? this.parts.map((_, i) => (i === 1 ? copy : WHOLE)) : [copy];
    }
    for (let i = 0; i < this.width; i++) if (isObject(parts[i])) return this.copyParts(parts);
    return parts;
  }

  /** A copy of a valid key. It is `comparer.copy` with a short cut for tuples of scalars. */
  detach(key: unknown): unknown {
    const isShort = Array.isArray(key) && key.length === this.shortArity;
    return (isShort && this.readScalars(key, 0)) || copyWith(this.comparer, key);
  }

  private copyParts(parts: Parts): Parts {
    return this.parts.map((comparer, i) => copyWith(comparer, parts[i]));
  }

  private keepsSpelling(key: Fields, parts: Parts): boolean {
    const { fields } = this;
    if (fields === undefined) {
      for (let i = 0; i < this.width; i++) {
        if (parts[i] === undefined && !(i in parts)) return false;
      }
      return true;
    }
    let i = 0;
    for (const name in key) if (name !== fields[i++]) return false;
    return Object.getPrototypeOf(key) !== null;
  }

  /** The key at `cells[at]`, as a copy that the caller may change. */
  read(cells: unknown[], at: number): unknown {
    return (this.shortArity > 0 && this.readScalars(cells, at)) || this.readAny(cells, at);
  }

  private readScalars(cells: unknown[], at: number): unknown[] | false {
    const a = cells[at];
    const b = cells[at + 1];
    const c = this.width === 3 ? cells[at + 2] : 0;
    // Asking a string its type is a cache miss, which typed keys are spared.
    if (this.copies && !(isScalar(a) && isScalar(b) && isScalar(c))) return false;
    return this.width === 3 ? listOf(a, b, c) : listOf(a, b);
  }

  private readAny(cells: unknown[], at: number): unknown {
    if (!this.isSplit) return copyWith(this.comparer, cells[at]);
    if (cells[at] === WHOLE) return copyWith(this.comparer, cells[at + 1]);
    if (this.fields !== undefined) return this.readFields(cells, at);
    return this.parts.map((_, i) => this.readPart(cells, at, i));
  }

  private readFields(cells: unknown[], at: number): Fields {
    const key: Fields = {};
    this.fields!.forEach((name, i) => setField(key, name, this.readPart(cells, at, i)));
    return key;
  }

  private readPart(cells: unknown[], at: number, i: number): unknown {
    const cell = cells[at + i];
    return typeof cell === 'object' ? copyWith(this.parts[i], cell) : cell;
  }
}

export function isScalar(part: unknown): boolean {
  return typeof part === 'number' || typeof part === 'string';
}

/** Whether a key's first cell says that the key lies whole in the second. */
export function isStoredWhole(cell: unknown): boolean {
  return cell === WHOLE;
}

/** `===`, written once a type so that the engine compiles each to a direct comparison. */
function same(cell: unknown, part: unknown): boolean {
  if (typeof part === 'number') return typeof cell === 'number' && cell === part;
  return cell === part;
}
