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
import { isRebuildable } from '../schema/comparers';
import { KINDS } from '../schema/kinds';
import { checkEqualsCopy, isSameKey, hasIdentity, notEqualAfterLoading } from './key-equality';

/** How a collection treats one side of its entries. */
export interface KeyRule {
  /** Whether iteration hands out copies made by built-in comparers, which take them by content. */
  readonly isCopied: boolean;
  /** Whether a side needs `check`. `hasInstances` says that it is more than plain data. */
  needsCheck(element: unknown, hasInstances: boolean): boolean;
  /**
   * Refuses a side that would not behave the same after loading.
   * @param reload Makes what loading would make of the side.
   * @param isLarge Whether keeping a copy of it would take much memory.
   * @returns What stands for it in a trial.
   */
  check(element: unknown, reload: () => unknown, isLarge: boolean): unknown;
}

/** Whether a comparer copies plain data and takes it by content, with no code of the user's. */
function isByContent(comparer: Untyped): boolean {
  const recipe = equalityRecipeOf(comparer);
  if (recipe === undefined || recipe.type === 'identity' || !isRebuildable(recipe.type)) {
    return false;
  }
  return recipe.parts.every(isByContent);
}

function keyRule(comparer: Untyped): KeyRule {
  const isPlain = isByContent(comparer);
  return {
    isCopied: isPlain,
    needsCheck: (key, hasInstances) => (hasInstances || !isPlain) && hasIdentity(key),
    check(key, reload, isLarge) {
      const copy = reload();
      checkEqualsCopy(comparer, key, copy);
      // A copy is the better witness: nobody can change it while the rest is written.
      return isLarge ? key : copy;
    },
  };
}

/** For the values of a `MultiMap`, which are the caller's own objects and may go by identity. */
function groupValueRule(comparer: Untyped): KeyRule {
  return {
    isCopied: false,
    needsCheck: hasIdentity,
    check(value, reload, isLarge) {
      const copy = reload();
      let isEqual: boolean;
      try {
        isEqual = isSameKey(comparer, value, copy);
      } catch {
        // The trial names a value that does not fit its comparer.
        return copy;
      }
      if (!isEqual && isSameKey(comparer, copy, reload())) throw notEqualAfterLoading();
      return isEqual && isLarge ? value : copy;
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
      if (seen.has(copy)) {
        throw new Refusal('duplicate', 'would load as the same object as an earlier record');
      }
      seen.add(copy);
    }
    return indexes.map(([name, { comparer, keysOf }]) => {
      const [keys, reloadedKeys] = [[...keysOf(record)], [...keysOf(copy)]];
      const isEqual = (key: unknown, i: number): boolean =>
        Object.is(key, reloadedKeys[i]) || isSameKey(comparer, key, reloadedKeys[i]);
      if (keys.length === reloadedKeys.length && keys.every(isEqual)) return reloadedKeys;
      throw notEqualAfterLoading(`has a key in the index ${show(name)} that `);
    });
  };
  return { isCopied: false, needsCheck: () => true, check };
}

/** The rule for each side of an entry that the collection compares. */
export function keyRulesOf({ kind, options }: Blueprint): KeyRule[] {
  const { hasIndexes, hasPaths, valuesAre } = KINDS[kind];
  if (hasIndexes) return [recordRule(Object.entries(options) as [string, Index][])];
  const { comparer, valueComparer } = options as Record<string, Untyped>;
  const rules = [keyRule(hasPaths ? (array(comparer) as Untyped) : comparer)];
  if (valuesAre === 'keys') rules.push(keyRule(valueComparer));
  if (valuesAre !== 'groupValues') return rules;
  // Even a MultiMap that only lists its values tries each on a comparer that may reject it.
  const acceptsAnyValue = ['structural', 'identity'].includes(recipeOf(valueComparer)?.type ?? '');
  if (options.distinct || options.sorted || !acceptsAnyValue) {
    rules.push(groupValueRule(valueComparer));
  }
  return rules;
}
