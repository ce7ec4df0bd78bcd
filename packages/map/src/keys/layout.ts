/*
 * How a key is stored in the cells of a sorted row. A tuple or record is split into one cell per
 * part, which copies the key without an allocation, and saves each comparison a pointer
 * dereference. Any other key is stored whole in one cell.
 *
 * Under `structural`, the layout splits arrays that have the length of the first key. Any other key
 * is stored whole after a marker. So is an array with a hole, which splitting would lose:
 *
 *   [3, 4]     | 3       | 4         |
 *   [1, 2, 3]  | UNSPLIT | [1, 2, 3] |
 *
 * Invariant: objects in cells are copies made by the comparer, if it has `copy`, and are copied
 * again when a key is read.
 */
import {
  copyWith,
  equalityRecipeOf,
  type Fields,
  getField,
  isObject,
  listOf,
  NUMBER,
  setField,
  type Untyped,
} from '@tuplekey/hash/internal';
import { primitiveKindsOf } from './primitives';

/** The parts of a split key. */
export type Parts = readonly unknown[];

/** The marker in a key's first cell when the whole key is in the second. */
export const UNSPLIT = {};

/** Tuples and records with more parts are stored whole, because their nodes would be very large. */
const MAX_TYPED_PARTS = 30;
/**
 * Under `structural`, longer arrays are stored whole. The width is a guess from the first key, and
 * every row pays for it, including rows whose keys do not fit.
 */
const MAX_GUESSED_PARTS = 8;

export class Layout {
  /** The comparer of each part. A key that is not split counts as one part. */
  readonly parts: readonly Untyped[];
  /** How many cells a key takes: one per part, and at least two if UNSPLIT may be needed. */
  readonly cells: number;
  /** The length of the arrays that are split, or -1 if none are. */
  readonly arity: number;
  /** Whether matching keys are split. If false, every key is stored whole in one cell. */
  readonly isSplit: boolean;

  /**
   * @param parts The comparer of each part, or undefined to store each key whole.
   * @param fields For a `record`, the field of each part.
   * @param guesses Under `structural`, a shared cache of the layout for each array length.
   */
  constructor(
    readonly comparer: Untyped,
    parts: readonly Untyped[] | undefined,
    readonly fields: readonly string[] | undefined,
    readonly guesses: Layout[] | undefined,
  ) {
    this.parts = parts ?? [comparer];
    this.cells = Math.max(this.parts.length, parts && guesses ? 2 : 1);
    this.arity = parts && !fields ? parts.length : -1;
    this.isSplit = parts !== undefined;
  }

  /** Returns the layout to use when the first key is an array of this length. */
  forLength(length: number): Layout {
    const { comparer, guesses } = this;
    if (guesses === undefined) return this;
    if (length < 1 || length > MAX_GUESSED_PARTS) return layoutOf(comparer);
    const parts = (): Untyped[] =>
      Array.from({ length }, equalityRecipeOf(comparer)!.partComparer!);
    return (guesses[length] ??= new Layout(comparer, parts(), undefined, guesses));
  }

  /** Returns the key's parts, or undefined if this layout does not split it. */
  split(key: unknown): Parts | undefined {
    if (Array.isArray(key)) return key.length === this.arity ? key : undefined;
    return isObject(key) ? this.fields?.map((name) => getField(key as Fields, name)) : undefined;
  }

  /** Returns the cells to store for a key. It may run user code, and stores nothing itself. */
  cellsOf(key: unknown): Parts {
    const parts = this.split(key);
    if (parts === undefined || (this.guesses && hasHole(parts))) {
      // Like Map, store 0 for a key of -0.
      const isZero = key === 0 && primitiveKindsOf(this.comparer) & NUMBER;
      const copy = copyWith(this.comparer, isZero ? 0 : key);
      return this.isSplit ? [UNSPLIT, copy] : [copy];
    }
    for (let i = 0; i < parts.length; i++) if (isObject(parts[i])) return this.readParts(parts, 0);
    return parts;
  }

  /** Returns a copy of a valid key. It is faster than the comparer's for an array of primitives. */
  copy(key: unknown): unknown {
    const isSplit = Array.isArray(key) && key.length === this.arity && !hasHole(key);
    return isSplit ? this.read(key, 0) : copyWith(this.comparer, key);
  }

  /** Returns the key at `cells[at]`, as a copy that the caller may modify. */
  read(cells: Parts, at: number): unknown {
    const { arity } = this;
    // Pairs and triples of primitives are the common case, and need no copying.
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
    if (cells[at] === UNSPLIT) return copyWith(this.comparer, cells[at + 1]);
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

function hasHole(items: Parts): boolean {
  for (let i = 0; i < items.length; i++) if (items[i] === undefined && !(i in items)) return true;
  return false;
}

const layouts = /* @__PURE__ */ new WeakMap<Untyped, Layout>();

/** Returns the comparer's initial layout. Trees share it, which keeps tiny trees cheap. */
export function layoutOf(comparer: Untyped): Layout {
  let layout = layouts.get(comparer);
  if (layout === undefined) layouts.set(comparer, (layout = newLayout(comparer)));
  return layout;
}

function newLayout(comparer: Untyped): Layout {
  const { type, parts = [], fields, splitsPlainData } = equalityRecipeOf(comparer) ?? {};
  const splits =
    (type === 'tuple' || type === 'record') && parts.length > 0 && parts.length <= MAX_TYPED_PARTS;
  return splits
    ? new Layout(comparer, parts, fields, undefined)
    : new Layout(comparer, undefined, undefined, splitsPlainData ? [] : undefined);
}
