import { equalityRecipeOf, isPlainObject, type Untyped } from '@tuplekey/hash/internal';
import { Layout } from './layout';

/** Wider keys lie whole, because a page of such rows would be very large. */
const MAX_TYPED_PARTS = 30;
/** A guess costs every row its width, even rows that do not fit it, so guesses stay narrow. */
const MAX_GUESSED_PARTS = 8;

// Tables share layouts, so that a tiny table costs no more than its rows.
const declared = /* @__PURE__ */ new WeakMap<Untyped, Layout>();

/** The layout that a comparer alone suggests. Under `structural`, the first key replaces it. */
export function declaredLayout(comparer: Untyped): Layout {
  return declared.get(comparer) ?? declare(comparer);
}

function declare(comparer: Untyped): Layout {
  const { type, parts = [], fields, splitsPlainData } = equalityRecipeOf(comparer) ?? {};
  const splits =
    (type === 'tuple' || type === 'record') && parts.length > 0 && parts.length <= MAX_TYPED_PARTS;
  const layout = splits
    ? new Layout(comparer, parts, fields, undefined)
    : new Layout(comparer, undefined, undefined, splitsPlainData ? [] : undefined);
  declared.set(comparer, layout);
  return layout;
}

/**
 * The layout for an empty collection whose first key is `key`. `guesses` keeps one for the arrays of
 * each length, and at 0 the latest for objects.
 */
export function layoutFor(current: Layout, key: unknown): Layout {
  const { guesses } = current;
  if (guesses === undefined) return current;
  return (Array.isArray(key) && key.length > 0 && guesses[key.length]) || guess(current, key);
}

function guess({ comparer, guesses }: Layout, key: unknown): Layout {
  const fields = isPlainObject(key) ? Object.keys(key) : undefined;
  const width = fields?.length ?? (Array.isArray(key) ? key.length : 0);
  if (width < 1 || width > MAX_GUESSED_PARTS) return declaredLayout(comparer);
  const last = guesses![0] as Layout | undefined;
  if (last?.width === width && fields?.every((name, i) => name === last.fields![i])) return last;
  const parts = Array.from({ length: width }, equalityRecipeOf(comparer)!.partComparer!);
  return (guesses![fields ? 0 : width] = new Layout(comparer, parts, fields, guesses));
}
