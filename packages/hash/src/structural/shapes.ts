/*
 * The shape of a plain object is the list of its field names. A written key holds the shape as one
 * ref, followed by the values sorted by field name, so `{ a, b }` and `{ b, a }` are equal keys.
 *
 * Shapes are cached in a trie of names. The cache is only for speed: equal shapes need not be the
 * same object. It is cleared when it is full, which happens if objects are used as dictionaries.
 */
import { combine, hashText, nextSeed } from '../core/hashing';
import { sameList } from '../core/lists';
import { sameValueZero } from '../core/same-value';
import type { RefComparer, WrittenKey } from '../core/written-key';

/** The size at which the cache is cleared. Each name counts as its length plus NODE_SIZE. */
const MAX_CACHE_SIZE = 250_000;
const NODE_SIZE = 64;
/** Up to this many children, a linear search is faster than a `Map`. */
const MAX_SCANNED = 12;
const SEED = /* @__PURE__ */ nextSeed();

export class Shape {
  /** The indexes of `names`, in the order in which their values are written. */
  readonly order: readonly number[];
  readonly sorted: readonly string[];
  /** A hash of the names that ignores their order. */
  readonly hash: number;
  /** A hash of the names that depends on their order. */
  readonly orderedHash: number;

  constructor(readonly names: readonly string[]) {
    this.order = [...names.keys()].sort((a, b) => (names[a] < names[b] ? -1 : 1));
    this.sorted = this.order.map((i) => names[i]);
    this.hash = hashNames(this.sorted);
    this.orderedHash = hashNames(names);
  }
}

function hashNames(names: readonly string[]): number {
  return names.reduce((hash, name) => combine(hash, hashText(name, SEED)), SEED) >>> 2;
}

export const SAME_FIELDS: RefComparer & { readonly isForShapes: true } = {
  isForShapes: true,
  equals: (a, b) => sameList((a as Shape).sorted, (b as Shape).sorted, sameValueZero),
};

/**
 * Returns ref number `i` of a key if it is a shape. It tests a flag rather than `instanceof`,
 * because the shape may come from another loaded copy of the library.
 */
export function shapeAt({ refs, refComparers }: WrittenKey, i: number): Shape | undefined {
  return (refComparers[i] as typeof SAME_FIELDS | undefined)?.isForShapes
    ? (refs[i] as Shape)
    : undefined;
}

/** A node of the trie. It represents the names on the path from the root. */
export class ShapeNode {
  /** The first MAX_SCANNED children. The rest are in `others`. */
  private readonly first: ShapeNode[] = [];
  private others: Map<string, ShapeNode> | undefined = undefined;
  private known: Shape | undefined = undefined;

  constructor(
    private readonly parent: ShapeNode | undefined,
    private readonly name: string,
  ) {}

  /** Returns the child for `name`, and adds it if necessary. */
  with(name: string): ShapeNode {
    const { first } = this;
    for (let i = 0; i < first.length; i++) if (first[i].name === name) return first[i];
    return this.others?.get(name) ?? this.addChild(name);
  }

  private addChild(name: string): ShapeNode {
    const child = new ShapeNode(this, name);
    if (this.first.length < MAX_SCANNED) this.first.push(child);
    else (this.others ??= new Map()).set(name, child);
    countInCache(NODE_SIZE + name.length);
    return child;
  }

  get shape(): Shape {
    return this.known ?? this.makeShape();
  }

  private makeShape(): Shape {
    const names: string[] = [];
    for (let { parent, name } = this as ShapeNode; parent; { parent, name } = parent) {
      names.push(name);
    }
    countInCache(NODE_SIZE * names.length);
    return (this.known = new Shape(names.reverse()));
  }
}

export const shapeCache = { root: /* @__PURE__ */ new ShapeNode(undefined, ''), size: 0 };

function countInCache(size: number): void {
  if ((shapeCache.size += size) <= MAX_CACHE_SIZE) return;
  shapeCache.root = new ShapeNode(undefined, '');
  shapeCache.size = 0;
}
