// The members of a call are the single collection, or the named collections, that it saves or
// fills.
import { isObject, isPlainPrototype, show, symbolFields } from '@tuplekey/hash/internal';
import type { ReadonlyCollection } from '@tuplekey/map';
import { blueprintOf } from '@tuplekey/map/internal';

/** What a snapshot can hold: one collection, or a plain object whose fields are all collections. */
export type Collections<T> =
  | ReadonlyCollection<unknown>
  | (object & { readonly [Name in keyof T]: ReadonlyCollection<unknown> });

/** Collections by name. A collection that is given on its own has the name `undefined`. */
export type Members = ReadonlyMap<string | undefined, object>;

/**
 * Validates a collection or an object of collections.
 *
 * @param demand The start of the error message, such as "save takes".
 */
export function membersOf(given: unknown, demand: string): Members {
  if (blueprintOf(given)) return new Map([[undefined, given as object]]);
  const refuse = (problem: string, advice: string): TypeError =>
    new TypeError(
      `${demand} a tuplekey collection, or a plain object of them, ${problem}. ${advice}.`,
    );
  const copyIt = 'Copy the data into a collection, as in new HashMap(entries)';
  if (!isObject(given) || !isPlainPrototype(Object.getPrototypeOf(given))) {
    throw refuse(`got ${show(given)}`, copyIt);
  }
  for (const symbol of symbolFields(given)) {
    throw refuse(`but it has the field ${show(symbol)}`, 'Name each collection with a string');
  }
  const members = new Map<string, object>(Object.entries(given));
  for (const [name, member] of members) {
    if (!blueprintOf(member)) {
      throw refuse(`but its field ${show(name)} is ${show(member)}`, copyIt);
    }
  }
  return members;
}

/** Whether `a` and `b` have identical collection objects under the same names. */
export function isSameMembers(a: Members, b: Members): boolean {
  return a.size === b.size && [...a].every(([name, member]) => b.get(name) === member);
}
