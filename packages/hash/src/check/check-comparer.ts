import { changesTo } from './changes';
import { placesOf, showSample } from './samples';
import type { Comparer } from '../core/comparer';
import { spellContent } from '../key-string/content';
import { asComparer, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { isObject } from '../core/kind';

/** A law of comparers. `groups` is agreement with the groups given to `checkComparer`. */
export type ComparerLaw =
  'reflexive' | 'symmetric' | 'transitive' | 'groups' | 'hash' | 'order' | 'copy' | 'canonical';

/** Thrown by `checkComparer` when a comparer breaks a law. */
export class ComparerError extends Error {
  override readonly name = 'ComparerError';
  /** The law that was broken. */
  readonly law: ComparerLaw;
  /** The values that break it. */
  readonly values: readonly unknown[];

  constructor(law: ComparerLaw, values: readonly unknown[], problem: string) {
    const shown = values.map((value, i) => `${'abc'[i]} = ${showSample(value)}`).join(', ');
    super(`The comparer breaks the ${law} law for ${shown}: ${problem}`);
    this.law = law;
    this.values = values;
  }
}

/** How well a comparer's hash told the given groups apart, under its worst seed. */
export interface HashSpread {
  /** How many groups were given. */
  readonly groups: number;
  /** How many different hashes they had. The nearer to `groups`, the better. */
  readonly distinctHashes: number;
  /** The most groups that shared one hash. A look-up may call `equals` that often. */
  readonly largestCollision: number;
}

const SEEDS = [0, 1, 0x2545f491, -0x61c88647];

/** A broken law, which `checkComparer` reports once it has added where the values were given. */
class Breach {
  constructor(
    readonly law: ComparerLaw,
    readonly values: readonly unknown[],
    readonly problem: string,
  ) {}
}

function demand(holds: boolean, law: ComparerLaw, values: unknown[], problem: string): void {
  if (!holds) throw new Breach(law, values, problem);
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
      ? 'they are in one group, but equals(a, b) is false.'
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
        'they are equal, but their hashes differ. Hash only what equals compares, in the same form.';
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
    const problem = 'compare(a, b) must be 0 exactly where equals(a, b) holds.';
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
    const problem = 'compare is not transitive on them.';
    demand(false, 'order', [values[low], values[high], ...(odd < 0 ? [] : [values[odd]])], problem);
  });
}

function checkCanonical(comparer: Untyped, values: unknown[], groupOf: number[]): void {
  const texts = values.map((a) => {
    const form = comparer.canonical!(a);
    try {
      return spellContent(form);
    } catch (error) {
      const problem = `canonical(a) is not plain data. As a key: ${(error as Error).message}`;
      throw new Breach('canonical', [a], problem);
    }
  });
  eachPair(values.length, (i, j) => {
    const together = groupOf[i] === groupOf[j];
    if (together === (texts[i] === texts[j])) return;
    const problem = together
      ? `they are equal, but canonical gives ${texts[i]} and ${texts[j]}. Give equal values one form.`
      : `they differ, but canonical gives ${texts[i]} for both. Keep all that equals compares.`;
    demand(false, 'canonical', [values[i], values[j]], problem);
  });
}

function checkCopy(comparer: Untyped, a: unknown): void {
  const copy = comparer.copy!(a);
  demand(copy !== undefined || a == null, 'copy', [a], 'copy(a) is undefined. Return the copy.');
  const hash = comparer.hash(copy, 0);
  const isEqual = comparer.equals(a, copy) && comparer.hash(a, 0) === hash;
  demand(isEqual, 'copy', [a], `copy(a) is ${show(copy)}, which does not equal a.`);
  for (const change of changesTo(a, comparer)) {
    const undo = change();
    let reached = true;
    try {
      reached = comparer.hash(copy, 0) !== hash;
    } catch {
      // The copy hashed before the change, so the change reached it.
    } finally {
      undo();
    }
    demand(!reached, 'copy', [a], 'a change to a also changed copy(a). Copy nested parts too.');
  }
}

/**
 * Tries every law of a comparer. Values in one group must be equal, and values in different groups
 * not. Throws a `ComparerError` with the law and the values that break it. To try `copy`, it changes
 * the values' fields and puts them back. Takes time quadratic in the number of values.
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
    if (!(error instanceof Breach)) throw error;
    throw new ComparerError(error.law, error.values, error.problem + placesOf(error.values, lists));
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
