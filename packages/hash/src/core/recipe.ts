import type { Comparer } from './comparer';
import { show } from './show';
import type { Writer } from './writer';

/** A comparer whose key type is no longer tracked. */
export type Untyped = Comparer<unknown>;

/**
 * The name of each export that is, or makes, a built-in comparer. Add a new one here, and the
 * compiler shows each other place that must know of it.
 */
export type ComparerType =
  | 'identity'
  | 'string'
  | 'number'
  | 'boolean'
  | 'bigint'
  | 'date'
  | 'bytes'
  | 'caseInsensitive'
  | 'normalized'
  | 'tuple'
  | 'array'
  | 'unordered'
  | 'record'
  | 'by'
  | 'optional'
  | 'descending'
  | 'named'
  | 'orderedBy'
  | 'structural'
  | 'structuralWith';

/**
 * Describes how a built-in comparer was made, so that other code can inspect or rebuild it. Other
 * loaded copies of the library read these fields, so their names must not change.
 */
export interface Recipe {
  readonly type: ComparerType;
  /**
   * The comparer's writer, under the version of the protocol that it follows. Absent if the comparer
   * only names or reorders another. The field must not be called `writer`, because an older release
   * calls a field of that name without checking any version.
   */
  readonly writers?: Readonly<Record<number, Writer | undefined>>;
  /** The comparers it was made from. */
  readonly parts: readonly Untyped[];
  /** For `record`, the field name of each part. */
  readonly fields?: readonly string[];
  /** For `by` and `normalized`, the function that converts a key to the value that is compared. */
  readonly select?: (value: never) => unknown;
  /** For `orderedBy`, whether its function returns NaN for a key, which therefore sorts last. */
  readonly givesNaN?: (key: unknown) => boolean;
  /** For `structuralWith`, the class of each part. */
  readonly classes?: readonly Class[];
  /**
   * For a structural comparer, returns the comparer for the items or fields of a key. It differs
   * only in its depth limit, which is one level lower.
   */
  readonly partComparer?: () => Untyped;
  /** Whether every array and plain object is compared part by part, under `partComparer`. */
  readonly splitsPlainData?: boolean;
  /** For `structuralWith`, whether a field that holds `undefined` counts as missing. */
  readonly ignoresUndefined?: boolean;
}

/** Any value that is valid on the right of `instanceof`. */
export interface Class {
  readonly prototype: unknown;
  [Symbol.hasInstance](value: unknown): boolean;
}

/**
 * Raise this whenever a writer writes something else, or a member of `Writer`, `WrittenKey`,
 * `KeyReader`, `Tracer` or `Shape` changes. Loaded copies of the library with different versions
 * treat each other's comparers as plug-ins, which is slower but correct.
 */
export const WRITER_PROTOCOL = 2;

// A registered symbol, so that two loaded copies of the library read each other's recipes.
const RECIPE = /* @__PURE__ */ Symbol.for('tuplekey.recipe');

/**
 * Attaches a recipe to `methods` and freezes the object, which makes it a built-in comparer.
 * `compare` is removed unless every one of `parts` has it.
 */
export function builtIn<C>(
  type: ComparerType,
  methods: object,
  parts: readonly Untyped[] = [],
  { writer, ...more }: Partial<Recipe> & { readonly writer?: Writer } = {},
): C {
  if (!parts.every((part) => part.compare)) delete (methods as Untyped).compare;
  // A plug-in such as `{ ...string, equals }` is a different comparer, and must not copy the name.
  if ('name' in methods) Object.defineProperty(methods, 'name', { enumerable: false });
  const recipe: Recipe = { type, parts, ...more, writers: writer && { [WRITER_PROTOCOL]: writer } };
  return Object.freeze(Object.defineProperty(methods, RECIPE, { value: recipe })) as C;
}

/**
 * Returns the recipe of a built-in comparer. A plug-in has none, even if it spreads or inherits
 * from a built-in comparer, because it may have overridden a method.
 */
export function recipeOf(comparer: object): Recipe | undefined {
  return Object.hasOwn(comparer, RECIPE) ? (comparer as { [RECIPE]: Recipe })[RECIPE] : undefined;
}

/**
 * Unwraps `named`, `descending` and `orderedBy`, and returns the comparer that defines equality.
 */
export function equalityOf(comparer: Untyped): Untyped {
  const { type, parts } = recipeOf(comparer) ?? {};
  const isWrapper = type === 'named' || type === 'descending' || type === 'orderedBy';
  return isWrapper ? equalityOf(parts![0]) : comparer;
}

/** The recipe of a comparer that does more than name or reorder another. */
export interface EqualityRecipe extends Recipe {
  readonly type: Exclude<ComparerType, 'named' | 'descending' | 'orderedBy'>;
}

/** Returns the recipe of `equalityOf(comparer)`, or undefined if that is a plug-in. */
export function equalityRecipeOf(comparer: object): EqualityRecipe | undefined {
  return recipeOf(equalityOf(comparer as Untyped)) as EqualityRecipe | undefined;
}

const COMBINATOR =
  /^(tuple|record|array|unordered|optional|descending|named|normalized|by|orderedBy|structuralWith)$/;

/** Describes a value that was passed in place of a comparer, and suggests the likeliest fix. */
function insteadOfComparer(value: unknown): string {
  if (Array.isArray(value)) {
    return 'an array. Write tuple(a, b) for parts, or array(item) for a list.';
  }
  const got = show(value);
  if ([String, Number, Boolean, BigInt, Date].includes(value as never)) {
    return `${got}. Import ${(value as { name: string }).name.toLowerCase()}, in lower case, from tuplekey.`;
  }
  if (typeof value === 'function') {
    if (COMBINATOR.test(value.name)) return `${got}. Call it, as in ${value.name}(…).`;
    return value.length === 1
      ? `${got}. To compare by what it returns, use by(select).`
      : `${got}. To sort by it, use orderedBy(compare).`;
  }
  return (value as Untyped | null)?.compare
    ? `${got}. To sort by its compare, use orderedBy(it.compare).`
    : `${got}. Pass one such as string or tuple(number, number), or an object with hash and equals methods.`;
}

/** Returns `value` if it is a comparer, and throws otherwise. `where` names it in the error. */
export function asComparer(value: unknown, where: string): Untyped {
  const { hash, equals, compare, copy } = (value ?? {}) as Partial<Untyped>;
  if (typeof hash !== 'function' || typeof equals !== 'function') {
    throw new TypeError(`${where} must be a comparer, got ${insteadOfComparer(value)}`);
  }
  if ([compare, copy].some((method) => method !== undefined && typeof method !== 'function')) {
    throw new TypeError(`${where} has a compare or copy that is not a function. Fix or omit it.`);
  }
  return value as Untyped;
}

/** Returns a copy of `value`, or `value` itself if the comparer has no `copy` method. */
export function copyWith<T>(comparer: Pick<Comparer<T>, 'copy'>, value: T): T {
  if (typeof value !== 'object' || !comparer.copy) return value;
  const copy = comparer.copy(value);
  if (copy !== undefined || value === null) return copy;
  throw new TypeError('A copy method must return the copy, got undefined.');
}
