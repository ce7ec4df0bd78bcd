// A map from lists of primitives to values, as a trie of native Maps that is never empty. Where only
// one entry lies below, it takes the place of a Map. A Map for the last primitive holds the values.
import { sameValueZero } from '@tuplekey/hash/internal';
import { ABSENT } from '../../base/hidden';

/**
 * The primitives of a key, after an item that tells their positions in the key. That item determines
 * the list's length, so no list is a prefix of another.
 */
export type Primitives = readonly unknown[];

/** A whole list of primitives, followed by its value. */
type Entry = unknown[];
type Branches = Map<unknown, unknown>;
export type Trie = Entry | Branches;

/** V8's `Map` holds 2^24 entries, and deleted ones can take up half of them. */
const MAX_NATIVE = 2 ** 23;
/** Under this key, a full Map has another for the branches that do not fit. */
const OVERFLOW = {};
/** Under this key, a Map counts the branches that `remove` has set to ABSENT. */
const REMOVALS = {};

/** Returns the Map that has `part`, or else the one to add it to. */
function holderOf(branches: Branches, part: unknown): Branches {
  if (branches.size < MAX_NATIVE && !branches.has(OVERFLOW)) return branches;
  if (branches.has(part)) return branches;
  if (!branches.has(OVERFLOW)) branches.set(OVERFLOW, new Map());
  return holderOf(branches.get(OVERFLOW) as Branches, part);
}

function branchOf(branches: Branches, part: unknown): unknown {
  const next = branches.get(part);
  if (next !== undefined || branches.has(part)) return next;
  return branches.has(OVERFLOW) ? branchOf(branches.get(OVERFLOW) as Branches, part) : ABSENT;
}

function isEntryFor(entry: Entry, key: Primitives): boolean {
  for (let i = 0; i < key.length; i++) if (!sameValueZero(entry[i], key[i])) return false;
  return true;
}

/** Returns the value, or ABSENT. */
export function valueIn(trie: Trie, key: Primitives): unknown {
  for (let i = 0; !Array.isArray(trie); i++) {
    const next = branchOf(trie, key[i]);
    if (next === ABSENT || i === key.length - 1) return next;
    trie = next as Trie;
  }
  return isEntryFor(trie, key) ? trie[key.length] : ABSENT;
}

/** Stores a value, and returns the trie, which may be a new object. */
export function withValue(trie: Trie | undefined, key: Primitives, value: unknown): Trie {
  const root = trie ? openedFor(trie, key, 0) : undefined;
  if (root === undefined) return key.concat([value]);
  for (let i = 0, branches = root; ; i++) {
    const holder = holderOf(branches, key[i]);
    if (i === key.length - 1) return (holder.set(key[i], value), root);
    const branch = branchOf(holder, key[i]);
    const old = branch === ABSENT ? undefined : (branch as Trie);
    const next = old && openedFor(old, key, i + 1);
    if (next !== old || !next) holder.set(key[i], next ?? key.concat([value]));
    if (next === undefined) return root;
    branches = next;
  }
}

/** Turns the entry of another key into a Map. Returns undefined for the entry of `key` itself. */
function openedFor(trie: Trie, key: Primitives, depth: number): Branches | undefined {
  if (!Array.isArray(trie)) return trie;
  if (isEntryFor(trie, key)) return undefined;
  return new Map().set(trie[depth], depth === trie.length - 2 ? trie[depth + 1] : trie);
}

/**
 * In V8, deleting and adding the same key makes each lookup of it slower until the Map grows. So
 * branches are only marked, and are deleted together once they may be half of all.
 */
function remove(branches: Branches, part: unknown): void {
  const removals = ((branches.get(REMOVALS) as number | undefined) ?? 0) + 1;
  branches.set(part, ABSENT).set(REMOVALS, removals);
  if (2 * removals < branches.size - 1) return;
  branches.delete(REMOVALS);
  for (const [each, branch] of branches) if (branch === ABSENT) branches.delete(each);
}

/** Removes a key that is present. Returns the trie, or undefined if that was its last key. */
export function without(trie: Trie, key: Primitives): Trie | undefined {
  const path: Branches[] = [];
  for (let at = trie; path.length < key.length && !Array.isArray(at);) {
    at = branchOf(at, key[path.push(at) - 1]) as Trie;
  }
  for (let i = path.length - 1; i >= 0; i--) {
    remove(holderOf(path[i], key[i]), key[i]);
    if (path[i].size > 0) return trie;
  }
  return undefined;
}
