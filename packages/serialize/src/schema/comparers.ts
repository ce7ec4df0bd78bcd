// Converts comparers to the descriptions that a snapshot stores, and back.
import {
  array,
  bigint,
  boolean,
  bytes,
  caseInsensitive,
  date,
  descending,
  identity,
  normalized,
  number,
  optional,
  record,
  string,
  structural,
  tuple,
  unordered,
} from '@tuplekey/hash';
import { type ComparerType, recipeOf, show, type Untyped } from '@tuplekey/hash/internal';
import { Refusal } from '../format/refusal';

/**
 * A comparer as a snapshot stores it: a built-in's name, ['plugin', name],
 * ['record', ...[field, spec]], or [combinator, ...specs].
 */
export type Spec = string | readonly Spec[];

/** The comparer types that have a spec of their own, or that hold user code and so need a name. */
type OtherType = 'tuple' | 'record' | 'by' | 'named' | 'orderedBy' | 'structuralWith';
type WrapperType = 'array' | 'unordered' | 'optional' | 'descending' | 'normalized';

const SIMPLE: Readonly<Record<string, unknown>> = {
  structural,
  identity,
  string,
  number,
  boolean,
  bigint,
  date,
  bytes,
  caseInsensitive,
} satisfies Record<Exclude<ComparerType, WrapperType | OtherType>, unknown>;

/** The combinators that take one comparer. */
const WRAPPERS = { array, unordered, optional, descending, normalized } satisfies Record<
  WrapperType,
  unknown
> as Readonly<Record<string, (inner: never) => unknown>>;

/**
 * Whether a comparer of this recipe type can be rebuilt from a snapshot. Any other type holds user
 * code, and is stored by name.
 */
export function isRebuildable(type: string): boolean {
  const isCombinator = type === 'tuple' || type === 'record' || Object.hasOwn(WRAPPERS, type);
  return isCombinator || Object.hasOwn(SIMPLE, type);
}

const MAX_LEVELS = 24;

/** Each nested `unordered` multiplies the work of a comparison, so it counts as several levels. */
function levelsOf(type: string): number {
  return type === 'unordered' ? 5 : 1;
}

/** Describes a comparer, and adds the plug-ins in it to `plugIns`. */
export function specOf(comparer: Untyped, plugIns: Map<string, Untyped>, level = 0): Spec {
  const recipe = recipeOf(comparer);
  if (recipe && Object.hasOwn(SIMPLE, recipe.type)) return recipe.type;
  if (!recipe || !isRebuildable(recipe.type)) {
    return ['plugin', plugInName(comparer, plugIns)];
  }
  const below = level + levelsOf(recipe.type);
  if (below > MAX_LEVELS) {
    throw new Refusal(
      'comparer',
      "nests too deeply to store. Wrap it in named('a-name', comparer)",
    );
  }
  const parts = recipe.parts.map((part) => specOf(part, plugIns, below));
  if (!recipe.fields) return [recipe.type, ...parts];
  return ['record', ...recipe.fields.map((name, i) => [name, parts[i]])];
}

function unwrapped(comparer: Untyped): Untyped {
  const recipe = recipeOf(comparer);
  return recipe?.type === 'named' ? unwrapped(recipe.parts[0]) : comparer;
}

/**
 * Whether two comparers are certain to behave alike. Functions cannot be compared, so any comparer
 * inside them that holds user code must be the same object in both.
 */
function isSame(a: Untyped, b: Untyped): boolean {
  if (unwrapped(a) === unwrapped(b)) return true;
  const [one, other] = [recipeOf(unwrapped(a)), recipeOf(unwrapped(b))];
  return (
    one !== undefined &&
    isRebuildable(one.type) &&
    one.type === other?.type &&
    one.parts.length === other.parts.length &&
    one.parts.every(
      (part, i) => one.fields?.[i] === other.fields?.[i] && isSame(part, other.parts[i]),
    )
  );
}

function plugInName(comparer: Untyped, plugIns: Map<string, Untyped>): string {
  const { name } = comparer;
  if (typeof name !== 'string' || name === '') {
    const type = recipeOf(comparer)?.type;
    const what = type ? `${type}()` : 'a plug-in';
    throw new Refusal(
      'comparer',
      `uses ${what} with no name. Wrap that in named('a-name', comparer), and pass the result in the option comparers when loading`,
    );
  }
  if (!isSame(plugIns.get(name) ?? comparer, comparer)) {
    throw new Refusal(
      'comparer',
      `uses a second comparer named ${show(name)}. If both are meant to be the same comparer, create it once and share it. Otherwise rename one of them`,
    );
  }
  plugIns.set(name, comparer);
  return name;
}

/** Whether untrusted data from a snapshot is a valid `Spec`. */
export function isSpec(data: unknown, level = 0): data is Spec {
  if (typeof data === 'string') return Object.hasOwn(SIMPLE, data);
  if (!Array.isArray(data)) return false;
  const [type, ...parts] = data as unknown[];
  if (type === 'plugin') return parts.length === 1 && typeof parts[0] === 'string';
  if (typeof type !== 'string') return false;
  const below = level + levelsOf(type);
  if (below > MAX_LEVELS) return false;
  if (type === 'record') {
    const isField = (field: unknown): field is [string, Spec] =>
      Array.isArray(field) &&
      field.length === 2 &&
      typeof field[0] === 'string' &&
      isSpec(field[1], below);
    return parts.every(isField) && new Map(parts).size === parts.length;
  }
  const isKnown = type === 'tuple' || (Object.hasOwn(WRAPPERS, type) && parts.length === 1);
  return isKnown && parts.every((part) => isSpec(part, below));
}

/** The names of the plug-ins in a comparer. */
export function plugInsOf(spec: Spec): string[] {
  if (typeof spec === 'string') return [];
  const [type, ...rest] = spec as [string, ...Spec[]];
  if (type === 'plugin') return rest as string[];
  return rest.flatMap((part) => plugInsOf(type === 'record' ? part[1] : part));
}

/** Builds a comparer. `plugIns` must contain every plug-in that `spec` names. */
export function comparerOf(spec: Spec, plugIns: ReadonlyMap<string, Untyped>): Untyped {
  if (typeof spec === 'string') return SIMPLE[spec] as Untyped;
  const [type, ...rest] = spec as [string, ...Spec[]];
  if (type === 'plugin') return plugIns.get(rest[0] as string)!;
  if (type === 'record') {
    const fields = (rest as [string, Spec][]).map(([name, of]) => [name, comparerOf(of, plugIns)]);
    return record(Object.fromEntries(fields)) as Untyped;
  }
  const parts = rest.map((part) => comparerOf(part, plugIns));
  return (type === 'tuple' ? tuple(...parts) : WRAPPERS[type](parts[0] as never)) as Untyped;
}

/** Formats a name as a key in an object literal, with quotes only where they are needed. */
export function printName(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** Formats a comparer as source code, such as `tuple(string, number)`. */
export function printSpec(spec: Spec): string {
  if (typeof spec === 'string') return spec;
  const [type, ...rest] = spec as [string, ...Spec[]];
  if (type === 'plugin') return `named(${JSON.stringify(rest[0])})`;
  if (type !== 'record') return `${type}(${rest.map(printSpec).join(', ')})`;
  const fields = (rest as [string, Spec][]).map(
    ([name, of]) => `${printName(name)}: ${printSpec(of)}`,
  );
  return `record({ ${fields.join(', ')} })`;
}
