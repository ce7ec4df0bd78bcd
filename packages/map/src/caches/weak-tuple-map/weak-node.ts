/*
 * The objects of a key select a path down a tree of WeakMaps, and its primitives select an entry in
 * the node at the end of that path.
 *
 *   ['a', x, 1, y]     root --x--> node --y--> node { ['a', OBJECT, 1, OBJECT] => value }
 *
 * An entry is therefore reachable only through all of its objects, and is collected with the first
 * of them. That can leave an empty node above it until that node's own objects are collected.
 * Pruning it sooner would need a WeakRef, which keeps its target alive until the current job ends.
 */
import { sameList, sameValueZero } from '@tuplekey/hash/internal';
import { HashMap } from '../../collections/hash-map/hash-map';

/** A key with a placeholder for each object. */
export type Primitives = readonly unknown[];

export class WeakNode {
  private children: WeakMap<object, WeakNode> | undefined = undefined;
  /** The number of children, including any that have been garbage collected. */
  private childCount = 0;
  /** Most nodes have one entry, which needs no map. */
  private onlyKey: Primitives | undefined = undefined;
  private onlyValue: unknown = undefined;
  private entries: HashMap<Primitives, unknown> | undefined = undefined;

  child(object: object): WeakNode | undefined {
    return this.children?.get(object);
  }

  addChild(object: object): WeakNode {
    const child = new WeakNode();
    (this.children ??= new WeakMap()).set(object, child);
    this.childCount++;
    return child;
  }

  /** Removes the child under `object` if it has no entries or children. Returns true if it did. */
  removeIfEmpty(object: object): boolean {
    const child = this.child(object)!;
    if (child.childCount > 0 || child.onlyKey !== undefined || child.entries?.size) return false;
    this.children!.delete(object);
    this.childCount--;
    return true;
  }

  has(primitives: Primitives): boolean {
    return this.entries?.has(primitives) ?? this.isOnly(primitives);
  }

  get(primitives: Primitives): unknown {
    return this.isOnly(primitives) ? this.onlyValue : this.entries?.get(primitives);
  }

  set(primitives: Primitives, value: unknown): void {
    if (this.onlyKey !== undefined && !this.isOnly(primitives)) {
      this.entries = new HashMap([[this.onlyKey, this.onlyValue]]);
      this.onlyKey = this.onlyValue = undefined;
    }
    if (this.entries) this.entries.set(primitives, value);
    else [this.onlyKey, this.onlyValue] = [primitives, value];
  }

  delete(primitives: Primitives): boolean {
    if (!this.isOnly(primitives)) return this.entries?.delete(primitives) ?? false;
    this.onlyKey = this.onlyValue = undefined;
    return true;
  }

  private isOnly(primitives: Primitives): boolean {
    return this.onlyKey !== undefined && sameList(this.onlyKey, primitives, sameValueZero);
  }
}
