import { mutationsOf } from './mutations';
import { positionsOf, showValue } from './show-values';
import type { Comparer } from '../core/comparer';
import { encodeContent } from '../key-string/content';
import { asComparer, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { isObject } from '../core/kind';

/**
 * A rule that {@link checkComparer} tests. `'groups'` means that `equals` must agree with the
 * groups that were passed to it.
 */
export type ComparerLaw =
  'reflexive' | 'symmetric' | 'transitive' | 'groups' | 'hash' | 'order' | 'copy' | 'canonical';

/** Thrown by {@link checkComparer} when a comparer breaks a law. */
export class ComparerError extends Error {
  override readonly name = 'ComparerError';
  /** The law that was broken. */
  readonly law: ComparerLaw;
  /** The values that break it. */
  readonly values: readonly unknown[];

  constructor(law: ComparerLaw, values: readonly unknown[], problem: string) {
    const shown = values.map((value, i) => `${'abc'[i]} = ${showValue(value)}`).join(', ');
    super(`The comparer breaks the ${law} law for ${shown}: ${problem}`);
    this.law = law;
    this.values = values;
  }
}

/**
 * How well a comparer's `hash` separated the groups passed to {@link checkComparer}. The figures
 * are for the worst of the seeds that were tried.
 */
export interface HashSpread {
  /** The number of groups. */
  readonly groups: number;
  /** The number of different hashes among the groups. Ideally it equals `groups`. */
  readonly distinctHashes: number;
  /** The most groups that shared one hash. A lookup may call `equals` that many times. */
  readonly largestCollision: number;
}

const SEEDS = [0, 1, 0x2545f491, -0x61c88647];

/**
 * A broken law. `checkComparer` adds the values' positions, and rethrows it as a `ComparerError`.
 */
class Violation {
  constructor(
    readonly law: ComparerLaw,
    readonly values: readonly unknown[],
    readonly problem: string,
  ) {}
}

function demand(holds: boolean, law: ComparerLaw, values: unknown[], problem: string): void {
  if (!holds) throw new Violation(law, values, problem);
}

/** Calls `visit` with each pair of positions below `count`, the lower first. */
function eachPair(count: number, visit: (i: number, j: number) => void): void {
  for (let i = 0; i < count; i++) for (let j = i + 1; j < count; j++) visit(i, j);
}

function checkEquality(comparer: Untyped, values: unknown[], groupOf: number[]): void {
  for (const a of values) {
    demand(
      comparer.equals(a, a),
      'reflexive',
      [a],
      'equals(a, a) is false. Note that NaN !== NaN.',
    );
  }
  const equalTo = values.map(() => new Set<number>());
  eachPair(values.length, (i, j) => {
    const equal = comparer.equals(values[i], values[j]);
    const agrees = !equal === !comparer.equals(values[j], values[i]);
    const problem = 'equals(a, b) and equals(b, a) differ. Treat both arguments alike.';
    demand(agrees, 'symmetric', [values[i], values[j]], problem);
    if (equal) equalTo[i].add(j);
    if (equal) equalTo[j].add(i);
  });
  equalTo.forEach((peers, middle) => {
    const list = [...peers];
    eachPair(list.length, (i, j) =>
      demand(
        equalTo[list[i]].has(list[j]),
        'transitive',
        [values[list[i]], values[middle], values[list[j]]],
        'a equals b and b equals c, but a does not equal c. Reduce each value to one canonical form, and compare that.',
      ),
    );
  });
  eachPair(values.length, (i, j) => {
    const together = groupOf[i] === groupOf[j];
    const problem = together
      ? 'they are in the same group, but equals(a, b) is false.'
      : 'they are in different groups, but equals(a, b) is true.';
    demand(equalTo[i].has(j) === together, 'groups', [values[i], values[j]], problem);
  });
}

function checkHash(comparer: Untyped, groups: unknown[][], seed: number): HashSpread {
  const counts = new Map<number, number>();
  let largestCollision = 0;
  for (const group of groups) {
    const [a] = group;
    const hash = comparer.hash(a, seed);
    demand(
      typeof hash === 'number' && hash === hash,
      'hash',
      [a],
      `hash(a) is ${show(hash)}. Return a number.`,
    );
    for (const b of group) {
      const problem =
        'they are equal, but their hashes differ. Hash only the data that equals compares, normalized in the same way.';
      demand(comparer.hash(b, seed) === hash, 'hash', [a, b], problem);
    }
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    largestCollision = Math.max(largestCollision, count);
  }
  return { groups: groups.length, distinctHashes: counts.size, largestCollision };
}

function checkOrder(comparer: Untyped, values: unknown[], groupOf: number[]): void {
  const sign = (i: number, j: number): number => {
    const order = comparer.compare!(values[i], values[j]);
    const pair = [values[i], values[j]];
    const isNumber = typeof order === 'number' && order === order;
    if (!isNumber) {
      demand(false, 'order', pair, `compare(a, b) is ${show(order)}. Return a number.`);
    }
    const problem = 'compare(a, b) must be 0 exactly when equals(a, b) is true.';
    demand((order === 0) === (groupOf[i] === groupOf[j]), 'order', pair, problem);
    return Math.sign(order);
  };
  // In a total order, a value has more values below it than any lower value has.
  const below = values.map((_, i) => values.filter((__, j) => sign(j, i) < 0).length);
  eachPair(values.length, (i, j) => {
    const problem = 'compare(a, b) and compare(b, a) must have opposite signs.';
    demand(sign(i, j) === -sign(j, i), 'order', [values[i], values[j]], problem);
  });
  eachPair(values.length, (i, j) => {
    const [low, high] = below[i] <= below[j] ? [i, j] : [j, i];
    if (sign(low, high) === Math.sign(below[low] - below[high])) return;
    const odd = values.findIndex(
      (_, k) => sign(k, low) < 0 !== sign(k, high) < 0 && k !== low && k !== high,
    );
    const problem = 'compare is not transitive for these values.';
    demand(false, 'order', [values[low], values[high], ...(odd < 0 ? [] : [values[odd]])], problem);
  });
}

function checkCanonical(comparer: Untyped, values: unknown[], groupOf: number[]): void {
  const texts = values.map((a) => {
    const data = comparer.canonical!(a);
    try {
      return encodeContent(data);
    } catch (error) {
      const problem = `canonical(a) is not plain data. keyToString() rejects it: ${(error as Error).message}`;
      throw new Violation('canonical', [a], problem);
    }
  });
  eachPair(values.length, (i, j) => {
    const together = groupOf[i] === groupOf[j];
    if (together === (texts[i] === texts[j])) return;
    const problem = together
      ? `they are equal, but canonical returns ${texts[i]} and ${texts[j]}. Return the same data for equal values.`
      : `they differ, but canonical returns ${texts[i]} for both. Include everything that equals compares.`;
    demand(false, 'canonical', [values[i], values[j]], problem);
  });
}

function checkCopy(comparer: Untyped, a: unknown): void {
  const copy = comparer.copy!(a);
  demand(copy !== undefined || a == null, 'copy', [a], 'copy(a) is undefined. Return the copy.');
  const hash = comparer.hash(copy, 0);
  const isEqual = comparer.equals(a, copy) && comparer.hash(a, 0) === hash;
  demand(isEqual, 'copy', [a], `copy(a) is ${show(copy)}, which does not equal a.`);
  for (const mutate of mutationsOf(a, comparer)) {
    const undo = mutate();
    let isAffected = true;
    try {
      isAffected = comparer.hash(copy, 0) !== hash;
    } catch {
      // Hashing the copy worked before the mutation, so the mutation affected the copy.
    } finally {
      undo();
    }
    demand(!isAffected, 'copy', [a], 'a change to a also changed copy(a). Copy nested parts too.');
  }
}

/**
 * Tests a comparer on sample values, for use in a plug-in's unit tests. It checks `equals` and
 * `hash`, and `compare`, `copy` and `canonical` if the comparer has them. To test `copy`, it
 * temporarily mutates the values. Takes time quadratic in the number of values.
 *
 * @param comparer - The comparer to test.
 * @param groups - Groups of values. Values in the same group must be equal, and values in different
 * groups must not be.
 * @returns How well the hash separated the groups.
 * @throws A {@link ComparerError} that names the broken law and the values that break it.
 *
 * @example
 * ```ts
 * checkComparer(caseInsensitive, [['Oslo', 'OSLO'], ['Bergen']]);
 * ```
 */
export function checkComparer<T>(
  comparer: Comparer<T>,
  groups: Iterable<Iterable<NoInfer<T>>>,
): HashSpread {
  const checked = asComparer(comparer, 'The first argument of checkComparer()');
  const lists = asLists(groups).map(asLists);
  try {
    return checkLaws(checked, lists);
  } catch (error) {
    if (!(error instanceof Violation)) throw error;
    throw new ComparerError(
      error.law,
      error.values,
      error.problem + positionsOf(error.values, lists),
    );
  }
}

function checkLaws(checked: Untyped, lists: unknown[][]): HashSpread {
  const values = lists.flat();
  const groupOf = lists.flatMap((list, group) => list.map(() => group));

  checkEquality(checked, values, groupOf);
  const spreads = SEEDS.map((seed) => checkHash(checked, lists, seed));
  if (checked.compare) checkOrder(checked, values, groupOf);
  if (typeof checked.canonical === 'function') checkCanonical(checked, values, groupOf);
  if (checked.copy) for (const value of values) checkCopy(checked, value);
  return spreads.reduce((a, b) => (b.distinctHashes < a.distinctHashes ? b : a));
}

function asLists(value: unknown): unknown[] {
  const list = isObject(value) && Symbol.iterator in value ? [...(value as unknown[])] : [];
  if (list.length > 0) return list;
  throw new TypeError(
    `checkComparer() takes groups of equal values, none of them empty, such as [['a', 'A'], ['b']], got ${show(value)}.`,
  );
}
