// An element of an entry is its key, its value or its expiry time. This file has the checks for the
// elements that a collection compares: every key, and the values of a BiMap or a MultiMap.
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

/** How to check that one element of a collection's entries will behave the same after loading. */
export interface KeyRule {
  /** Whether the comparer is built in and compares by content, so that iteration yields copies. */
  readonly isCopied: boolean;
  /** Whether `element` needs `check`. `hasInstances` is true if it holds more than plain data. */
  needsCheck(element: unknown, hasInstances: boolean): boolean;
  /**
   * Throws a `Refusal` if `element` would not behave the same after loading.
   *
   * @param reload Returns the copy of `element` that loading would produce.
   * @param isLarge Whether keeping that copy would take much memory.
   * @returns What `LoadCheck` should insert for the element.
   */
  check(element: unknown, reload: () => unknown, isLarge: boolean): unknown;
}

/** Whether a comparer copies plain data and compares it by content, without any user code. */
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
      // Prefer the copy, because other code cannot change it while the remaining entries are
      // written.
      return isLarge ? key : copy;
    },
  };
}

/** The rule for `MultiMap` values. They are not copied, and may be compared by identity. */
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
        // The comparer rejects the value. `LoadCheck` reports that when it inserts the copy.
        return copy;
      }
      // If two loaded copies equal each other but not the value, the comparer reads something that
      // is not stored. If they differ too, the value is compared by identity, which is allowed
      // here.
      if (!isEqual && isSameKey(comparer, copy, reload())) throw notEqualAfterLoading();
      return isEqual && isLarge ? value : copy;
    },
  };
}

/** One index in the blueprint of a `MultiIndex`. */
export interface Index {
  readonly comparer: Untyped;
  readonly unique: boolean;
  readonly sorted: boolean;
  readonly many: boolean;
  keysOf(record: unknown): Iterable<unknown>;
}

/** The keys of one `MultiIndex` record, as a list per index. `LoadCheck` inserts it as a record. */
export type KeyLists = unknown[][];

/**
 * The rule for `MultiIndex` records. Only records are stored, so each key function must return
 * equal keys for a record and for its loaded copy.
 */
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

/**
 * Returns the rule for the key, followed by one for the value if the collection compares values.
 */
export function keyRulesOf({ kind, options }: Blueprint): KeyRule[] {
  const { hasIndexes, hasPaths, valuesAre } = KINDS[kind];
  if (hasIndexes) return [recordRule(Object.entries(options) as [string, Index][])];
  const { comparer, valueComparer } = options as Record<string, Untyped>;
  const rules = [keyRule(hasPaths ? (array(comparer) as Untyped) : comparer)];
  if (valuesAre === 'keys') rules.push(keyRule(valueComparer));
  if (valuesAre !== 'groupValues') return rules;
  // Even a MultiMap that is neither distinct nor sorted passes each value to its comparer, which
  // may reject it.
  const acceptsAnyValue = ['structural', 'identity'].includes(recipeOf(valueComparer)?.type ?? '');
  if (options.distinct || options.sorted || !acceptsAnyValue) {
    rules.push(groupValueRule(valueComparer));
  }
  return rules;
}
