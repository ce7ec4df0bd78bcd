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

/** How a built-in comparer was made. Tables read it for its writer, snapshots to store it. */
export interface Recipe {
  readonly type: ComparerType;
  /**
   * A comparer that only names or reorders another has no writer. Other loaded copies of the library
   * use this one, so a release that changes what writers write must rename it.
   */
  readonly writer?: Writer;
  /** The comparers it was made from. */
  readonly parts: readonly Untyped[];
  /** For `record`, the field of each part. */
  readonly fields?: readonly string[];
  /** For `by` and `normalized`, what turns a key into the value that their part is given. */
  readonly select?: (value: never) => unknown;
  /** For `structuralWith`, the class of each part. */
  readonly classes?: readonly Class[];
  /** For a structural comparer, the same comparer with one level of nesting already counted. */
  readonly partComparer?: () => Untyped;
  /** Whether every array and plain object is compared part by part, under `partComparer`. */
  readonly splitsPlainData?: boolean;
  /** For `structuralWith`, whether a field that holds `undefined` counts as missing. */
  readonly ignoresUndefined?: boolean;
}

/** What can stand on the right of `instanceof`. */
export interface Class {
  readonly prototype: unknown;
  [Symbol.hasInstance](value: unknown): boolean;
}

// A registered symbol, so that two loaded copies of the library read each other's recipes.
const RECIPE = /* @__PURE__ */ Symbol.for('tuplekey.recipe');

/** Seals `methods` as a built-in comparer. `compare` is dropped unless every part has an order. */
export function builtIn<C>(
  type: ComparerType,
  methods: object,
  parts: readonly Untyped[] = [],
  more?: Partial<Recipe>,
): C {
  if (!parts.every((part) => part.compare)) delete (methods as Untyped).compare;
  // A plug-in that spreads a built-in is another comparer, so it must not pick up the name.
  if ('name' in methods) Object.defineProperty(methods, 'name', { enumerable: false });
  const recipe: Recipe = { type, parts, ...more };
  return Object.freeze(Object.defineProperty(methods, RECIPE, { value: recipe })) as C;
}

/**
 * The recipe of a built-in comparer. A plug-in has none, even one that spreads or inherits from a
 * built-in: it may have changed a method.
 */
export function recipeOf(comparer: object): Recipe | undefined {
  return Object.hasOwn(comparer, RECIPE) ? (comparer as { [RECIPE]: Recipe })[RECIPE] : undefined;
}

/** The comparer that decides what is equal, inside any that only name or reorder it. */
export function equalityOf(comparer: Untyped): Untyped {
  const { type, parts } = recipeOf(comparer) ?? {};
  const isWrapper = type === 'named' || type === 'descending' || type === 'orderedBy';
  return isWrapper ? equalityOf(parts![0]) : comparer;
}

/** The recipe of a comparer that does more than name or reorder another. */
export interface EqualityRecipe extends Recipe {
  readonly type: Exclude<ComparerType, 'named' | 'descending' | 'orderedBy'>;
}

/** The recipe that decides what is equal. */
export function equalityRecipeOf(comparer: object): EqualityRecipe | undefined {
  return recipeOf(equalityOf(comparer as Untyped)) as EqualityRecipe | undefined;
}

const COMBINATOR =
  /^(tuple|record|array|unordered|optional|descending|named|normalized|by|orderedBy|structuralWith)$/;

/** What was given in place of a comparer, and the likeliest fix. */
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

/** Returns `value` if it has the shape of a comparer. `where` names it in the error. */
export function asComparer(value: unknown, where: string): Untyped {
  const { hash, equals, compare, copy } = (value ?? {}) as Partial<Untyped>;
  if (typeof hash !== 'function' || typeof equals !== 'function') {
    throw new TypeError(`${where} must be a comparer, got ${insteadOfComparer(value)}`);
  }
  if ([compare, copy].some((method) => method !== undefined && typeof method !== 'function')) {
    throw new TypeError(`${where} has a compare or copy that is not a function. Leave it out.`);
  }
  return value as Untyped;
}

/** A copy of `value` if the comparer makes copies, else `value` itself. */
export function copyWith<T>(comparer: Pick<Comparer<T>, 'copy'>, value: T): T {
  if (typeof value !== 'object' || !comparer.copy) return value;
  const copy = comparer.copy(value);
  if (copy !== undefined || value === null) return copy;
  throw new TypeError('A copy method must return the copy, got undefined.');
}
