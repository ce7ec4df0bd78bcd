/*
 * The shape of a plain object is the list of its field names. A written key holds the shape as one
 * ref, followed by the values sorted by field name, so `{ a, b }` and `{ b, a }` are equal keys.
 *
 * Shapes are cached in a trie of names. The cache is only for speed: equal shapes need not be the
 * same object. Once it is full it keeps what it has, and other shapes are made anew on each use. It
 * is cleared only after many such misses, so that it follows the shapes in use without thrashing.
 */
import { combine, hashText, nextSeed } from '../core/hashing';
import { DIGEST_KIND, digestOfHash, HASHED_SHAPE } from '../core/key-hash';
import { sameList } from '../core/lists';
import { sameValueZero } from '../core/same-value';
import type { RefComparer, WrittenKey } from '../core/written-key';

/** The size at which the cache is full. Each name counts as its length plus NODE_SIZE. */
const MAX_CACHE_SIZE = 1_000_000;
const NODE_SIZE = 64;
/** A full cache is cleared after this many misses. */
export const MAX_MISSES = 30_000;
/** Up to this many children, a linear search is faster than a `Map`. */
const MAX_SCANNED = 12;
const SEED = /* @__PURE__ */ nextSeed();

export class Shape {
  /** The indexes of `names`, in the order in which their values are written. */
  readonly order: readonly number[];
  readonly sorted: readonly string[];
  /** The digest of the shape as a ref. It ignores the order of the names. */
  readonly digest: number;
  /** A hash of the names that depends on their order. */
  readonly orderedHash: number;

  /** @param isCached Whether other keys with these names get this same object. */
  constructor(
    readonly names: readonly string[],
    readonly isCached: boolean,
  ) {
    let sum = 0;
    let chain = SEED;
    for (const name of names) {
      const hash = combine(SEED, hashText(name, SEED));
      sum = (sum + hash) | 0;
      chain = combine(chain, hash);
    }
    this.order = sortedIndexes(names);
    this.sorted = this.order.map((i) => names[i]);
    this.digest = digestOfHash(sum) | HASHED_SHAPE;
    this.orderedHash = chain >>> 2;
  }
}

function sortedIndexes(names: readonly string[]): number[] {
  const order = names.map((_, i) => i);
  if (names.length > MAX_SCANNED) return order.sort((a, b) => (names[a] < names[b] ? -1 : 1));
  // For a few names, an insertion sort is several times as fast as the engine's.
  for (let i = 1; i < names.length; i++) {
    let at = i;
    for (; at > 0 && names[order[at - 1]] > names[i]; at--) order[at] = order[at - 1];
    order[at] = i;
  }
  return order;
}

export const SAME_FIELDS: RefComparer = {
  equals: (a, b) => sameList((a as Shape).sorted, (b as Shape).sorted, sameValueZero),
};

/** Returns ref number `i` of a key if it is a shape. */
export function shapeAt(key: WrittenKey, i: number): Shape | undefined {
  const isShape = key.refComparers[i] && (key.digests[i] & DIGEST_KIND) === HASHED_SHAPE;
  return isShape ? (key.refs[i] as Shape) : undefined;
}

/** A node of the trie. It represents the names on the path from the root. */
export class ShapeNode {
  /** The first MAX_SCANNED children. The rest are in `others`. */
  private first: ShapeNode[] = NO_NODES;
  private others: Map<string, ShapeNode> | undefined = undefined;
  private known: Shape | undefined = undefined;

  constructor(
    private readonly parent: ShapeNode | undefined,
    private readonly name: string,
  ) {}

  /** Returns the child for `name`. A new one is added to the trie, unless the cache is full. */
  with(name: string): ShapeNode {
    const { first } = this;
    for (let i = 0; i < first.length; i++) if (first[i].name === name) return first[i];
    return this.others?.get(name) ?? this.addChild(name);
  }

  private addChild(name: string): ShapeNode {
    const child = new ShapeNode(this, name);
    if (!reserveInCache(NODE_SIZE + name.length)) return child;
    if (this.first.length < MAX_SCANNED) this.first = this.first.concat(child);
    else (this.others ??= new Map()).set(name, child);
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
    // Slicing drops the spare capacity that `push` left.
    const shape = new Shape(names.reverse().slice(), reserveInCache(NODE_SIZE * names.length));
    if (shape.isCached) this.known = shape;
    else if (++shapeCache.misses >= MAX_MISSES) Object.assign(shapeCache, emptyCache());
    return shape;
  }
}

const NO_NODES: ShapeNode[] = [];

function emptyCache(): { root: ShapeNode; size: number; misses: number } {
  return { root: new ShapeNode(undefined, ''), size: 0, misses: 0 };
}

export const shapeCache = /* @__PURE__ */ emptyCache();

/** Counts `size` towards the cache, and returns false if that does not fit. */
function reserveInCache(size: number): boolean {
  shapeCache.size = Math.min(shapeCache.size + size, MAX_CACHE_SIZE);
  return shapeCache.size < MAX_CACHE_SIZE;
}
