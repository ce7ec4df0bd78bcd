import { copyWith, prefixOrder, show } from '@tuplekey/hash/internal';
import { type Cursor, forkOf } from '../support/iterator';
import { checkOptions, flagOption } from '../support/options';
import type { Layout } from '../keys/layout';
import type { KeyTree } from './key-tree';

/** A stretch of keys. Give at most one lower and one upper bound; `undefined` is no bound. */
export interface RangeOptions<K> {
  /** Only keys after this one. */
  readonly gt?: K | undefined;
  /** Only this key and those after it. */
  readonly gte?: K | undefined;
  /** Only keys before this one. */
  readonly lt?: K | undefined;
  /** Only this key and those before it. */
  readonly lte?: K | undefined;
  /** Go from the last key to the first. */
  readonly reverse?: boolean | undefined;
}

/** How many keys now lie before one end of a stretch. */
type Edge = () => number;

const NO_CELLS: unknown[] = [];
const RANGE_OPTIONS = ['gt', 'gte', 'lt', 'lte', 'reverse'];

/** Walks a stretch of a tree. After a write it goes on from the last key it visited. */
export class KeyCursor<K, V> implements Cursor<K, V> {
  private version = -1;
  /** The ranks still to visit in other leaves are `low` up to, not including, `high`. */
  private low = 0;
  private high = 0;
  private cells: unknown[] = NO_CELLS;
  /** A copy of `cells`, in which the current key outlives its removal. */
  private keys: unknown[] = NO_CELLS;
  /** Where the current row starts in `cells`, the last one to visit there, and the way between. */
  private at = 0;
  private stop = 0;
  private step = 0;
  private layout: Layout | undefined = undefined;

  constructor(
    private readonly tree: KeyTree,
    private readonly start?: Edge,
    private readonly end?: Edge,
    readonly isReverse = false,
  ) {}

  advance(): boolean {
    if (this.at === this.stop || this.version !== this.tree.version) return this.enterLeaf();
    this.at += this.step;
    return true;
  }

  fork(): this {
    return forkOf(this);
  }

  private enterLeaf(): boolean {
    const { tree, isReverse } = this;
    if (this.version !== tree.version) this.resume();
    if (this.low >= this.high) return false;
    const { leaf, row } = tree.placeAt(isReverse ? this.high - 1 : this.low);
    const count = Math.min(this.high - this.low, isReverse ? row + 1 : leaf.rows - row);
    if (isReverse) this.high -= count;
    else this.low += count;
    this.cells = leaf.cells;
    this.keys = leaf.cells.slice();
    this.step = isReverse ? -tree.stride : tree.stride;
    this.at = row * tree.stride;
    this.stop = this.at + (count - 1) * this.step;
    this.layout = tree.order.layout;
    return true;
  }

  private resume(): void {
    const { tree, isReverse } = this;
    const passed = this.layout && tree.countBelow(this.key(), !isReverse);
    this.low = (isReverse ? undefined : passed) ?? this.start?.() ?? 0;
    this.high = (isReverse ? passed : undefined) ?? this.end?.() ?? tree.size;
    this.version = tree.version;
  }

  key(): K {
    return this.layout!.read(this.keys, this.at + 1) as K;
  }

  value(): V {
    return this.cells[this.at] as V;
  }
}

/** The edge before `bound`, or with `isAfter` the one after it. */
function edgeAt(tree: KeyTree, bound: unknown, isAfter: boolean): Edge | undefined {
  if (bound === undefined) return undefined;
  const { layout } = tree.order;
  if (!layout.guesses && Array.isArray(bound) && bound.length < layout.arity) {
    throw new TypeError(
      `A bound of range must be a whole key of ${layout.arity} parts, got ${show(bound)}. For leading parts, use a SortedMap's withPrefix.`,
    );
  }
  tree.order.split(bound);
  const own = copyWith(layout.comparer, bound);
  return () => tree.countBelow(own, isAfter);
}

function refuseBoth(names: string, open: unknown, closed: unknown): void {
  if (open === undefined || closed === undefined) return;
  throw new TypeError(`range takes ${names}, not both.`);
}

/** A cursor over the keys within `range`. Bad options are refused at once. */
export function rangeCursor<K, V>(tree: KeyTree, range: unknown): KeyCursor<K, V> {
  const options = checkOptions('range', range, RANGE_OPTIONS);
  const { gt, gte, lt, lte } = options;
  refuseBoth('gt or gte', gt, gte);
  refuseBoth('lt or lte', lt, lte);
  const start = edgeAt(tree, gt, true) ?? edgeAt(tree, gte, false);
  const end = edgeAt(tree, lt, false) ?? edgeAt(tree, lte, true);
  return new KeyCursor(tree, start, end, flagOption(options, 'reverse'));
}

/** A cursor over the keys that start with `prefix`. */
export function prefixCursor<K, V>(
  tree: KeyTree,
  prefix: unknown,
  options: unknown,
): KeyCursor<K, V> {
  const isReverse = flagOption(checkOptions('withPrefix', options, ['reverse']), 'reverse');
  const sideOf = prefixOrder(tree.order.layout.comparer, prefix);
  return new KeyCursor(
    tree,
    () => tree.countWhile((key) => sideOf(key) < 0),
    () => tree.countWhile((key) => sideOf(key) <= 0),
    isReverse,
  );
}
