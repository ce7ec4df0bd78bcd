/*
 * A key's objects lead down a tree of WeakMaps, and its primitives pick an entry in the node they reach.
 *
 *   ['a', x, 1, y]     root --x--> node --y--> node { ['a', OBJECT, 1, OBJECT] => value }
 *
 * So an entry hangs below all of its objects, and goes with whichever is collected first. That can
 * leave the node above it empty, which a FinalizationRegistry then prunes.
 */
import { sameList, sameValueZero } from '@tuplekey/hash/internal';
import { hasWeakRefs } from '../../support/weak-refs';
import { HashMap } from '../../collections/hash-map';

/** A key with a placeholder for each object. */
export type Rest = readonly unknown[];

/** Is told when a node is collected, with the way to its parent. It must keep no node alive. */
let registry: FinalizationRegistry<WeakRef<TreeNode>> | undefined;

export class TreeNode {
  private children: WeakMap<object, TreeNode> | undefined = undefined;
  /** How many children it has, with any that have been collected and not yet reported. */
  private branches = 0;
  /** Most nodes have one entry, which needs no map. */
  private onlyRest: Rest | undefined = undefined;
  private onlyValue: unknown = undefined;
  private entries: HashMap<Rest, unknown> | undefined = undefined;
  /** Made with its first child: itself, and the object that leads to it. */
  private weakly: { self: WeakRef<TreeNode>; object: WeakRef<object> } | undefined = undefined;

  constructor(private readonly parent?: TreeNode) {}

  child(object: object): TreeNode | undefined {
    return this.children?.get(object);
  }

  /** @param own The object that leads to this node. The root has none, and is never pruned. */
  addChild(object: object, own: object | undefined): TreeNode {
    const child = new TreeNode(this);
    (this.children ??= new WeakMap()).set(object, child);
    this.branches++;
    if (own !== undefined && hasWeakRefs()) {
      this.weakly ??= { self: new WeakRef(this), object: new WeakRef(own) };
      registry ??= new FinalizationRegistry(TreeNode.onCollected);
      registry.register(child, this.weakly.self, child);
    }
    return child;
  }

  private static onCollected(parent: WeakRef<TreeNode>): void {
    const node = parent.deref();
    if (node) node.branches--;
    for (let each = node; each;) each = each.cutIfEmpty(each.weakly?.object.deref());
  }

  /** Leaves the tree if nothing is at or below it, and then gives its parent. */
  cutIfEmpty(object: object | undefined): TreeNode | undefined {
    const { parent } = this;
    const isEmpty = this.branches === 0 && this.onlyRest === undefined && !this.entries?.size;
    if (!isEmpty || object === undefined || parent?.child(object) !== this) return undefined;
    parent.children!.delete(object);
    parent.branches--;
    if (parent.weakly) registry!.unregister(this);
    return parent;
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
