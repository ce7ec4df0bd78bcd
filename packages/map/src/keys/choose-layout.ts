import {
  equalityRecipeOf,
  isPlainObject,
  structuralPart,
  type Untyped,
} from '@tuplekey/hash/internal';
import { Layout } from './layout';

/** A layout keeps one bit a part. */
const MAX_TYPED_PARTS = 30;
/** A guess costs every row its width, even rows that do not fit it, so guesses stay narrow. */
const MAX_GUESSED_PARTS = 8;

interface Layouts {
  /** The layout that the comparer alone suggests. */
  readonly declared: Layout;
  /** Under `structural`: the layout of arrays of each length, and at 0 the latest of objects. */
  readonly guessed?: Layout[];
}

// Tables share layouts, so that a tiny table costs no more than its rows.
const known = /* @__PURE__ */ new WeakMap<Untyped, Layouts>();

function layoutsOf(comparer: Untyped): Layouts {
  let layouts = known.get(comparer);
  if (layouts === undefined) {
    const { type, parts = [], fields } = equalityRecipeOf(comparer) ?? {};
    const splits =
      (type === 'tuple' || type === 'record') &&
      parts.length > 0 &&
      parts.length <= MAX_TYPED_PARTS;
    layouts = {
      declared: splits
        ? new Layout(comparer, parts, fields, false)
        : new Layout(comparer, undefined, undefined, type === 'structural'),
      guessed: type === 'structural' ? [] : undefined,
    };
    known.set(comparer, layouts);
  }
  return layouts;
}

/** The layout of an empty table. If it is loose, the first key replaces it through `guessLayout`. */
export function declaredLayout(comparer: Untyped): Layout {
  return layoutsOf(comparer).declared;
}

/** The layout under `structural` for keys shaped like `key`. */
export function guessLayout(comparer: Untyped, key: unknown): Layout {
  const { declared, guessed } = layoutsOf(comparer);
  const fields = isPlainObject(key) ? Object.keys(key) : undefined;
  const width = fields?.length ?? (Array.isArray(key) ? key.length : 0);
  // A key of another shape needs two cells: the marker and itself.
  if (width < 2 || width > MAX_GUESSED_PARTS) return declared;

  const slot = fields ? 0 : width;
  const last = guessed![slot] as Layout | undefined;
  if (last?.width === width && (fields?.every((name, i) => name === last.fields![i]) ?? true)) {
    return last;
  }
  const parts = Array.from({ length: width }, () => structuralPart);
  return (guessed![slot] = new Layout(comparer, parts, fields, true));
}
