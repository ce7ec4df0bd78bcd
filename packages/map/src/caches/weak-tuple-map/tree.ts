/*
 * A key's objects lead down a tree of WeakMaps, and its primitives pick an entry in the node they reach.
 *
 *   ['a', x, 1, y]     root --x--> node --y--> node { ['a', OBJECT, 1, OBJECT] => value }
 *
 * So an entry hangs below all of its objects, and goes with whichever is collected first. That can
 * leave an empty node above it, until that node's own objects go. Pruning it sooner would take a WeakRef,
 * which keeps its target alive until the current job ends.
 */
import { sameList, sameValueZero } from '@tuplekey/hash/internal';
import { HashMap } from '../../collections/hash-map/hash-map';

/** A key with a placeholder for each object. */
export type Rest = readonly unknown[];

export class TreeNode {
  private children: WeakMap<object, TreeNode> | undefined = undefined;
  /** How many children it has, with any that have been collected. */
  private branches = 0;
  /** Most nodes have one entry, which needs no map. */
  private onlyRest: Rest | undefined = undefined;
  private onlyValue: unknown = undefined;
  private entries: HashMap<Rest, unknown> | undefined = undefined;

  child(object: object): TreeNode | undefined {
    return this.children?.get(object);
  }

  addChild(object: object): TreeNode {
    const child = new TreeNode();
    (this.children ??= new WeakMap()).set(object, child);
    this.branches++;
    return child;
  }

  /** Removes the child under `object` if nothing is at or below it, and says whether it did. */
  cutIfEmpty(object: object): boolean {
    const child = this.child(object)!;
    if (child.branches > 0 || child.onlyRest !== undefined || child.entries?.size) return false;
    this.children!.delete(object);
    this.branches--;
    return true;
  }

  has(rest: Rest): boolean {
    return this.entries?.has(rest) ?? this.isOnly(rest);
  }

  get(rest: Rest): unknown {
    return this.isOnly(rest) ? this.onlyValue : this.entries?.get(rest);
  }

  set(rest: Rest, value: unknown): void {
    if (this.onlyRest !== undefined && !this.isOnly(rest)) {
      this.entries = new HashMap([[this.onlyRest, this.onlyValue]]);
      this.onlyRest = this.onlyValue = undefined;
    }
    if (this.entries) this.entries.set(rest, value);
    else [this.onlyRest, this.onlyValue] = [rest, value];
  }

  delete(rest: Rest): boolean {
    if (!this.isOnly(rest)) return this.entries?.delete(rest) ?? false;
    this.onlyRest = this.onlyValue = undefined;
    return true;
  }

  private isOnly(rest: Rest): boolean {
    return this.onlyRest !== undefined && sameList(this.onlyRest, rest, sameValueZero);
  }
}
