// The queries that `SortedMap` and `SortedSet` share. Each finds a rank, and the collection's own
// `Read` function turns the row there into an entry or a key.
import { checkUnchanged } from '../arguments/callbacks';
import { spanOf } from './bounds';
import type { Place } from './counted-tree';
import type { KeyTree } from './key-tree';

export type Read<T> = (tree: KeyTree, place: Place) => T;

/** Returns what is at a rank, or undefined if the rank is out of range. */
export function readAt<T>(tree: KeyTree, rank: number, read: Read<T>): T | undefined {
  return rank < 0 || rank >= tree.size ? undefined : read(tree, tree.placeAt(rank));
}

/** Returns the nearest row before `key`, or with `orEqual`, the key's own row if it has one. */
export function readBefore<T>(
  tree: KeyTree,
  key: unknown,
  orEqual: boolean,
  read: Read<T>,
): T | undefined {
  return readAt(tree, tree.countBelow(key, orEqual) - 1, read);
}

/** Returns the nearest row after `key`, or with `orEqual`, the key's own row if it has one. */
export function readAfter<T>(
  tree: KeyTree,
  key: unknown,
  orEqual: boolean,
  read: Read<T>,
): T | undefined {
  return readAt(tree, tree.countBelow(key, !orEqual), read);
}

/** Removes and returns the first or the last row, or returns undefined if the tree is empty. */
export function pop<T>(tree: KeyTree, end: 'first' | 'last', read: Read<T>): T | undefined {
  const { version, size } = tree;
  if (size === 0) return undefined;
  const place = tree.placeAt(end === 'first' ? 0 : size - 1);
  const popped = read(tree, place);
  checkUnchanged(version, tree.version);
  tree.remove(place);
  return popped;
}

/** Removes the rows within a caller's bounds, and returns their number. */
export function deleteRange(tree: KeyTree, bounds: unknown): number {
  if (bounds === undefined || bounds === null) {
    throw new TypeError(
      'deleteRange takes bounds, such as { lt: key }. To delete every entry, use clear().',
    );
  }
  const { first, count } = spanOf('deleteRange', tree, bounds);
  tree.removeRun(first, count);
  return count;
}

/** Removes each row whose item in `passes`, a list in key order, is falsy. */
export function keepRows(tree: KeyTree, passes: readonly unknown[]): void {
  for (let rank = passes.length - 1; rank >= 0; rank--) {
    if (!passes[rank]) tree.remove(tree.placeAt(rank));
  }
}
