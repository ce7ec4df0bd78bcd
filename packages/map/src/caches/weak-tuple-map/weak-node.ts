/*
 * The objects of a key select a path down a tree of WeakMaps. A key of objects alone has its value
 * in the node at the end of that path. In any other key, the primitives select one of that node's
 * entries.
 *
 *   ['a', x, 1, y]     root --x--> node --y--> node { [layout, 'a', 1] => value }
 *
 * An entry is therefore reachable only through all of its objects, and is collected with the first
 * of them. That can leave an empty node above it until that node's own objects are collected.
 * Pruning it sooner would need a WeakRef, which keeps its target alive until the current job ends.
 */
import { ABSENT } from '../../base/hidden';
import { type Primitives, type Trie, valueIn, without, withValue } from './primitive-trie';

export class WeakNode {
  children: WeakMap<object, WeakNode> | undefined = undefined;
  /** The number of children, including any that have been garbage collected. */
  private childCount = 0;
  /** The value of the key that has no primitives. */
  value: unknown = ABSENT;
  private entries: Trie | undefined = undefined;

  /** Returns the child under `object`, and adds it if necessary. */
  obtainChild(object: object): WeakNode {
    let child = (this.children ??= new WeakMap()).get(object);
    if (child === undefined) {
      this.children.set(object, (child = new WeakNode()));
      this.childCount++;
    }
    return child;
  }

  /** Removes the child under `object` if it has no entries or children. Returns true if it did. */
  removeIfEmpty(object: object): boolean {
    const child = this.children!.get(object)!;
    if (child.childCount > 0 || child.value !== ABSENT || child.entries) return false;
    this.children!.delete(object);
    this.childCount--;
    return true;
  }

  /** Returns the value, or ABSENT. */
  get(primitives: Primitives | undefined): unknown {
    if (primitives === undefined) return this.value;
    return this.entries ? valueIn(this.entries, primitives) : ABSENT;
  }

  set(primitives: Primitives | undefined, value: unknown): void {
    if (primitives === undefined) this.value = value;
    else this.entries = withValue(this.entries, primitives, value);
  }

  delete(primitives: Primitives | undefined): boolean {
    if (this.get(primitives) === ABSENT) return false;
    if (primitives === undefined) this.value = ABSENT;
    else this.entries = without(this.entries!, primitives);
    return true;
  }
}
