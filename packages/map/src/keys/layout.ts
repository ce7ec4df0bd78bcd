/*
 * How a key lies in a row of a tree. A tuple or record is split, one part a cell, which copies it
 * for free and spares each comparison a pointer chase. Any other key lies in one cell.
 *
 * Under `structural` a tree splits arrays of the length it saw first. Any other key follows a
 * marker, as does an array with a hole, which its parts alone would lose:
 *
 *   [3, 4]     | 3       | 4         |
 *   [1, 2, 3]  | UNSPLIT | [1, 2, 3] |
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

/** In a key's first cell, it says that the whole key lies in the second. */
export const UNSPLIT = {};

/** Wider keys lie in one cell, because a node of such rows would be very large. */
const MAX_TYPED_PARTS = 30;
/** A guess costs every row its width, even rows that do not fit it, so guesses stay narrow. */
const MAX_GUESSED_PARTS = 8;

export class Layout {
  /** The comparer of each part. A key that is not split counts as one part. */
  readonly parts: readonly Untyped[];
  /** How many cells a key takes: one a part, and at least two where it may follow UNSPLIT. */
  readonly cells: number;
  /** The length of the arrays that split, or -1. */
  readonly arity: number;
  /** Whether keys of the layout's shape are split. If not, every key lies in one cell. */
  readonly isSplit: boolean;

  /**
   * @param parts None, to keep each key in one cell.
   * @param fields The field of each part, for a `record`.
   * @param guesses Under `structural`, the layouts for arrays of each length.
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

  /** The layout for an empty tree whose first key is an array of this length. */
  forLength(length: number): Layout {
    const { comparer, guesses } = this;
    if (guesses === undefined) return this;
    if (length < 1 || length > MAX_GUESSED_PARTS) return layoutOf(comparer);
    const parts = (): Untyped[] =>
      Array.from({ length }, equalityRecipeOf(comparer)!.partComparer!);
    return (guesses[length] ??= new Layout(comparer, parts(), undefined, guesses));
  }

  /** The key's parts, or undefined for a key that does not split. */
  split(key: unknown): Parts | undefined {
    if (Array.isArray(key)) return key.length === this.arity ? key : undefined;
    return isObject(key) ? this.fields?.map((name) => getField(key as Fields, name)) : undefined;
  }

  /** The cells to store for a key. It may call comparers, and it writes nothing. */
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

/** The layout that a comparer alone suggests. Trees share it, so that a tiny tree is cheap. */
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
