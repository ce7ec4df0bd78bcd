import { copyWith, prefixOrder, show } from '@tuplekey/hash/internal';
import type { Cursor } from '../core/iterator';
import { checkOptions, flagOption } from '../core/options';
import type { Layout } from '../hash-table/layout';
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

const RANGE_OPTIONS = ['gt', 'gte', 'lt', 'lte', 'reverse'];

/** Walks a stretch of a tree. After a write it goes on from the last key it visited. */
export class KeyCursor<K, V> implements Cursor<K, V> {
  private version = -1;
  /** The ranks not yet visited are `low` up to, not including, `high`. */
  private low = 0;
  private high = 0;
  private cells: unknown[] = [];
  /** Where the current row starts in `cells`. */
  private at = -1;
  /** The cells of the current key, which outlive its removal. */
  private readonly last: unknown[] = [undefined];
  private layout: Layout | undefined = undefined;

  constructor(
    private readonly tree: KeyTree,
    private readonly start?: Edge,
    private readonly end?: Edge,
    readonly isReverse = false,
  ) {}

  advance(): boolean {
    const { tree, isReverse, last } = this;
    if (this.version !== tree.version) this.resume();
    if (this.low >= this.high) return false;
    const { stride } = tree;
    const rank = isReverse ? --this.high : this.low++;
    this.at += isReverse ? -stride : stride;
    if (this.at < 0 || this.at >= this.cells.length) this.enter(rank);
    for (let i = 1; i < stride; i++) last[i - 1] = this.cells[this.at + i];
    return true;
  }

  private enter(rank: number): void {
    const { leaf, row } = this.tree.placeAt(rank);
    this.cells = leaf.cells;
    this.at = row * this.tree.stride;
    this.layout = this.tree.order.layout;
  }

  private resume(): void {
    const { tree, isReverse } = this;
    const passed = this.layout && tree.countBelow(this.key(), !isReverse);
    this.low = (isReverse ? undefined : passed) ?? this.start?.() ?? 0;
    this.high = (isReverse ? passed : undefined) ?? this.end?.() ?? tree.size;
    this.cells = [];
    this.version = tree.version;
  }

  key(): K {
    return this.layout!.read(this.last, 0) as K;
  }

  value(): V {
    return this.cells[this.at] as V;
  }
}

/** A cursor over the keys within `range`. Bad options are refused at once. */
export function rangeCursor<K, V>(tree: KeyTree, range: unknown): KeyCursor<K, V> {
  const options = checkOptions('range', range, RANGE_OPTIONS);
  const edge = (open: string, closed: string, isLower: boolean): Edge | undefined => {
    const isOpen = options[open] !== undefined;
    if (isOpen && options[closed] !== undefined) {
      throw new TypeError(`range takes ${open} or ${closed}, not both.`);
    }
    const bound = options[isOpen ? open : closed];
    if (bound === undefined) return undefined;
    const { arity, isLoose } = tree.order.layout;
    if (!isLoose && Array.isArray(bound) && bound.length < arity) {
      throw new TypeError(
        `A bound of range must be a whole key of ${arity} parts, got ${show(bound)}. For leading parts, use a SortedMap's withPrefix.`,
      );
    }
    tree.order.split(bound);
    const own = copyWith(tree.order.layout.comparer, bound);
    return () => tree.countBelow(own, isOpen === isLower);
  };
  const isReverse = flagOption(options, 'reverse');
  return new KeyCursor(tree, edge('gt', 'gte', true), edge('lt', 'lte', false), isReverse);
}

/** A cursor over the keys that start with `prefix`. */
export function prefixCursor<K, V>(tree: KeyTree, prefix: unknown): KeyCursor<K, V> {
  const sideOf = prefixOrder(tree.order.layout.comparer, prefix);
  return new KeyCursor(
    tree,
    () => tree.countWhile((key) => sideOf(key) < 0),
    () => tree.countWhile((key) => sideOf(key) <= 0),
  );
}
