// What must hold of the sides of an entry that a collection compares, for it to load as it is.
import { array } from '@tuplekey/hash';
import {
  equalityRecipeOf,
  isReference,
  recipeOf,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import type { Blueprint } from '@tuplekey/map/internal';
import { Refusal } from '../format/refusal';
import { isRebuilt } from '../schema/comparers';
import { KINDS } from '../schema/kinds';
import { checkFindable, finds, isCopiedByLoading, notKept } from './findable';

/** How a collection treats one side of its entries. */
export interface KeyRule {
  /** Whether iteration hands out copies made by built-in comparers, which take them by content. */
  readonly isCopied: boolean;
  /** Whether a side needs `check`. `hasInstances` says that it is more than plain data. */
  doubts(side: unknown, hasInstances: boolean): boolean;
  /**
   * Refuses a side that would not behave the same after loading.
   * @param reload Makes what loading would make of the side.
   * @param isLarge Whether keeping a copy of it would take much memory.
   * @returns What stands for it in a trial.
   */
  check(side: unknown, reload: () => unknown, isLarge: boolean): unknown;
}

/** Whether a comparer copies plain data and takes it by content, with no code of the user's. */
function isByContent(comparer: Untyped): boolean {
  const recipe = equalityRecipeOf(comparer);
  if (recipe === undefined || recipe.type === 'identity' || !isRebuilt(recipe.type)) return false;
  return recipe.parts.every(isByContent);
}

function keyRule(comparer: Untyped): KeyRule {
  const isPlain = isByContent(comparer);
  return {
    isCopied: isPlain,
    doubts: (key, hasInstances) => (hasInstances || !isPlain) && isCopiedByLoading(key),
    check(key, reload, isLarge) {
      const copy = reload();
      checkFindable(comparer, key, copy);
      // A copy is the better witness: nobody can change it while the rest is written.
      return isLarge ? key : copy;
    },
  };
}

/** For the values of a `MultiMap`, which are the caller's own objects and may go by identity. */
function memberRule(comparer: Untyped): KeyRule {
  return {
    isCopied: false,
    doubts: isCopiedByLoading,
    check(value, reload, isLarge) {
      const copy = reload();
      let isKept: boolean;
      try {
        isKept = finds(comparer, value, copy);
      } catch {
        // The trial names a value that does not fit its comparer.
        return copy;
      }
      if (!isKept && finds(comparer, copy, reload())) throw notKept();
      return isKept && isLarge ? value : copy;
    },
  };
}

/** One index, as the blueprint of a `MultiIndex` gives it. */
export interface Index {
  readonly comparer: Untyped;
  readonly unique: boolean;
  readonly sorted: boolean;
  readonly many: boolean;
  keysOf(record: unknown): Iterable<unknown>;
}

/** A record in the trial of a `MultiIndex`: its keys in each index. */
export type KeyLists = unknown[][];

/** Only records are stored, so a key is found again if the reloaded record gives an equal one. */
function recordRule(indexes: readonly [string, Index][]): KeyRule {
  const seen = new WeakSet<object>();
  const check = (record: unknown, reload: () => unknown): KeyLists => {
    const copy = reload();
    if (isReference(copy)) {
      if (seen.has(copy)) throw new Refusal('duplicate', 'would load as an earlier record');
      seen.add(copy);
    }
    return indexes.map(([name, { comparer, keysOf }]) => {
      const [keys, again] = [[...keysOf(record)], [...keysOf(copy)]];
      const isKept = (key: unknown, i: number): boolean =>
        Object.is(key, again[i]) || finds(comparer, key, again[i]);
      if (keys.length === again.length && keys.every(isKept)) return again;
      throw notKept(`has a key in the index ${show(name)} that `);
    });
  };
  return { isCopied: false, doubts: () => true, check };
}

/** The rule for each side of an entry that the collection compares. */
export function keyRulesOf({ kind, options }: Blueprint): KeyRule[] {
  const { hasIndexes, hasPaths, valuesAre } = KINDS[kind];
  if (hasIndexes) return [recordRule(Object.entries(options) as [string, Index][])];
  const { comparer, valueComparer } = options as Record<string, Untyped>;
  const rules = [keyRule(hasPaths ? (array(comparer) as Untyped) : comparer)];
  if (valuesAre === 'keys') rules.push(keyRule(valueComparer));
  if (valuesAre !== 'members') return rules;
  // Even a MultiMap that only lists its values tries each on a comparer that may reject it.
  const takesAll = ['structural', 'identity'].includes(recipeOf(valueComparer)?.type ?? '');
  if (options.distinct || options.sorted || !takesAll) rules.push(memberRule(valueComparer));
  return rules;
}
