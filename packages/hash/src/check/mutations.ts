import type { Fields } from '../core/fields';
import { equalityOf, equalityRecipeOf, type Recipe, recipeOf, type Untyped } from '../core/recipe';
import { isObject, nativeKindOf } from '../core/kind';

/** Mutates a value, and returns a function that undoes the mutation. */
type Mutation = () => () => void;

const EXTRA = 'an extra member';

/** Yields each mutation of `value` that must not affect a copy made by `comparer`. */
export function* mutationsOf(
  value: unknown,
  comparer: Untyped,
  seen = new Set<unknown>(),
): Generator<Mutation> {
  const recipe = equalityRecipeOf(comparer);
  if (recipe?.type === 'optional') return yield* mutationsOf(value, recipe.parts[0], seen);
  if (!isObject(value) || seen.has(value) || isShared(value, comparer)) return;
  seen.add(value);
  yield* contentMutationsOf(value, (member) => mutationsOf(member, comparer, seen));
  for (const name of Object.keys(value)) {
    const part = recipe?.parts.length && !recipe.partComparer ? partAt(recipe, name) : comparer;
    const old = (value as Fields)[name];
    if (part) yield* mutationsOf(old, part, seen);
    const next = differentFrom(old);
    if (next === old) continue;
    yield () => (Reflect.set(value, name, next), () => Reflect.set(value, name, old));
  }
}

/** Whether `comparer` deliberately does not copy `value`, as `by` does not. */
function isShared(value: object, comparer: Untyped): boolean {
  const inner = equalityOf(comparer);
  const { type, partComparer } = recipeOf(inner) ?? {};
  return !inner.copy || ((type === 'by' || !!partComparer) && inner.copy(value) === value);
}

function partAt({ type, parts, fields }: Recipe, name: string): Untyped | undefined {
  return parts[fields ? fields.indexOf(name) : type === 'tuple' ? Number(name) : 0];
}

/** Yields mutations of the state that a native object holds outside its fields. */
function* contentMutationsOf(
  value: object,
  mutationsIn: (member: unknown) => Iterable<Mutation>,
): Generator<Mutation> {
  switch (Array.isArray(value) ? 'array' : nativeKindOf(value)) {
    case 'array': {
      const { length } = value as unknown[];
      const resize = (to: number): boolean => Reflect.set(value, 'length', to);
      return yield () => (resize(length + 1), () => resize(length));
    }
    case 'Date': {
      const date = value as Date;
      const time = date.getTime();
      return yield () => (date.setTime(time ? 0 : 1e12), () => date.setTime(time));
    }
    case 'ArrayBuffer':
      return yield* mutationsIn(new Uint8Array(value as ArrayBuffer));
    case 'Set': {
      const set = value as Set<unknown>;
      yield () => (set.add(EXTRA), () => set.delete(EXTRA));
      for (const member of [...set]) yield* mutationsIn(member);
      return;
    }
    case 'Map': {
      const map = value as Map<unknown, unknown>;
      yield () => (map.set(EXTRA, EXTRA), () => map.delete(EXTRA));
      for (const member of [...map].flat()) yield* mutationsIn(member);
    }
  }
}

function differentFrom(value: unknown): unknown {
  if (typeof value === 'number') return value === 1 ? 100 : 1;
  if (typeof value === 'string') return `x${value}x`;
  if (typeof value === 'bigint') return value + 1n;
  return typeof value === 'boolean' ? !value : value;
}
