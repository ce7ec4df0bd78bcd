import { sameList, sameValueZero } from '@tuplekey/hash/internal';
import { ABSENT } from '../../base/hidden';

/**
 * The primitives of a key, after an item that tells their positions in the key. That item determines
 * the list's length, so no list is a prefix of another.
 */
export type Primitives = readonly unknown[];

/** V8's `Map` holds 2^24 entries, and deleted ones can take up half of them. */
const MAX_NATIVE = 2 ** 23;

/**
 * A trie of native Maps that is never empty. A node with one entry below it keeps that entry's key
 * instead of a Map. A Map for the last primitive holds the values themselves.
 */
export class PrimitiveMap {
  private branches: Map<unknown, unknown> | undefined = undefined;
  /** A node of the same depth, for the branches that do not fit in `branches`. */
  private overflow: PrimitiveMap | undefined = undefined;

  constructor(
    private onlyKey: Primitives | undefined,
    private onlyValue: unknown,
  ) {}

  /** Returns the value, or ABSENT. */
  get(key: Primitives): unknown {
    let node = this as PrimitiveMap;
    for (let i = 0; node.onlyKey === undefined; i++) {
      const next = node.branch(key[i]);
      if (next === ABSENT || i === key.length - 1) return next;
      node = next as PrimitiveMap;
    }
    return sameList(node.onlyKey, key, sameValueZero) ? node.onlyValue : ABSENT;
  }

  set(key: Primitives, value: unknown): void {
    for (let i = 0, node = this as PrimitiveMap; ; i++) {
      const { onlyKey, onlyValue } = node;
      if (onlyKey !== undefined) {
        if (sameList(onlyKey, key, sameValueZero)) return void (node.onlyValue = value);
        node.onlyKey = node.onlyValue = undefined;
        node.addBranch(onlyKey, i, onlyValue);
      }
      const next = i === key.length - 1 ? ABSENT : node.branch(key[i]);
      if (next === ABSENT) return node.addBranch(key, i, value);
      node = next as PrimitiveMap;
    }
  }

  /** Removes a key that is present. Returns true if it was the last, so that this map must go too. */
  delete(key: Primitives): boolean {
    const path: PrimitiveMap[] = [];
    let node = this as PrimitiveMap;
    while (path.length < key.length && node.onlyKey === undefined) {
      node = node.branch(key[path.push(node) - 1]) as PrimitiveMap;
    }
    for (let i = path.length - 1; i >= 0; i--) {
      path[i].holderOf(key[i]).delete(key[i]);
      if (path[i].hasBranches) return false;
    }
    return true;
  }

  private get hasBranches(): boolean {
    return !!this.branches?.size || !!this.overflow?.hasBranches;
  }

  private branch(part: unknown): unknown {
    const branches = this.holderOf(part);
    const next = branches.get(part);
    return next !== undefined || branches.has(part) ? next : ABSENT;
  }

  /** Returns the Map that has `part`, or else the one to add it to. */
  private holderOf(part: unknown): Map<unknown, unknown> {
    const branches = (this.branches ??= new Map());
    if ((!this.overflow && branches.size < MAX_NATIVE) || branches.has(part)) return branches;
    return (this.overflow ??= new PrimitiveMap(undefined, undefined)).holderOf(part);
  }

  private addBranch(key: Primitives, i: number, value: unknown): void {
    this.holderOf(key[i]).set(key[i], i === key.length - 1 ? value : new PrimitiveMap(key, value));
  }
}
