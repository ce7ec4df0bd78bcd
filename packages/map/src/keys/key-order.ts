import { inPart, NUMBER, recipeOf, show, STRING, type Untyped } from '@tuplekey/hash/internal';
import { type Layout, type Parts, UNSPLIT } from './layout';
import { primitiveKindsOf, kindBit } from './primitives';

/**
 * Returns `comparer`, or throws if it has no `compare` method.
 *
 * @param who The subject of the error's first sentence.
 * @param option The name of the option that held the comparer.
 */
export function requireOrder(comparer: Untyped, who: string, option = 'comparer'): Untyped {
  if (comparer.compare) return comparer;
  throw new TypeError(
    `${who} needs a ${option} with an order, and this one has no compare method. ` +
      'The usual cause is that it is, or contains, identity or a plug-in without compare. Wrap it in orderedBy(compare, comparer), or add compare(a, b) to the plug-in.',
  );
}

/** Throws if a sorted collection's constructor was given a comparison function. */
export function refuseCompareFunction(kind: string, first: unknown, second: unknown): void {
  const isFunction = typeof first === 'function' && !(Symbol.iterator in first);
  if (!isFunction && typeof second !== 'function') return;
  throw new TypeError(`${kind} takes a comparison function as { comparer: orderedBy(compare) }.`);
}

/**
 * Returns 1 if a comparer sorts in the natural order of its primitives or parts, and -1 if
 * `descending` reverses that. Returns 0 if `orderedBy` replaces it, so that `compare` must be
 * called.
 */
function signOf(comparer: Untyped): number {
  const { type, parts = [] } = recipeOf(comparer) ?? {};
  if (type === 'descending') return -signOf(parts[0]);
  if (type === 'named' || type === 'optional') return signOf(parts[0]);
  return type === 'orderedBy' ? 0 : 1;
}

/**
 * Calls the comparer's `compare`, and throws if it returns `NaN` or another result with no sign.
 */
function callCompare(comparer: Untyped, a: unknown, b: unknown): number {
  const order = comparer.compare!(a, b);
  if (order < 0 || order > 0 || order === 0) return order;
  throw new TypeError(`A compare method must return a number, got ${show(order)}.`);
}

/**
 * Compares stored keys with a caller's key, part by part. Numbers and strings are compared inline.
 */
export class KeyOrder {
  /** `signOf` the whole comparer, and of each part. */
  private readonly sign: number;
  private readonly signs: readonly number[];
  /** For each part, the kinds of primitive that are compared inline. */
  private readonly inlineKinds: readonly number[];
  /** The `inlineKinds` of the first part if it sorts the keys in ascending order, and otherwise 0. */
  private readonly leadKinds: number;

  constructor(readonly layout: Layout) {
    this.sign = signOf(layout.comparer);
    this.signs = layout.parts.map(signOf);
    this.inlineKinds = layout.parts.map((part, i) =>
      this.signs[i] === 0 ? 0 : primitiveKindsOf(part),
    );
    const leadSign = layout.isSplit ? this.sign * this.signs[0] : this.sign;
    this.leadKinds = leadSign > 0 ? this.inlineKinds[0] : 0;
  }

  /**
   * Returns the key's parts, or undefined if it must be compared whole. Throws on an invalid key,
   * so that the error does not depend on which parts a search happens to compare.
   */
  split(key: unknown): Parts | undefined {
    const { layout } = this;
    const parts = this.sign === 0 ? undefined : layout.split(key);
    if (parts === undefined) callCompare(layout.comparer, key, key);
    else for (let i = 0; i < parts.length; i++) this.checkPart(parts[i], i);
    return parts;
  }

  /** Whether a key is made of just numbers and strings, which are all compared inline. */
  isInline(key: unknown): boolean {
    const { layout } = this;
    if (!layout.isSplit) return this.isInlinePart(key, 0);
    const parts = this.sign === 0 || !Array.isArray(key) ? undefined : layout.split(key);
    for (let i = 0; parts && i < parts.length; i++) {
      if (!this.isInlinePart(parts[i], i)) return false;
    }
    return parts !== undefined;
  }

  /**
   * Returns a key's first part if `<` orders it among parts of its type, and otherwise undefined.
   * `parts` is the result of `split(key)`.
   */
  leadOf(key: unknown, parts: Parts | undefined): unknown {
    const lead = this.layout.isSplit ? parts?.[0] : key;
    return kindBit(lead) & this.leadKinds ? lead : undefined;
  }

  private isInlinePart(part: unknown, i: number): boolean {
    return (kindBit(part) & this.inlineKinds[i] & (NUMBER | STRING)) !== 0;
  }

  private checkPart(part: unknown, i: number): void {
    const { layout } = this;
    if (this.isInlinePart(part, i)) return;
    try {
      callCompare(layout.parts[i], part, part);
    } catch (error) {
      throw inPart(error, layout.fields?.[i] ?? i);
    }
  }

  /**
   * Compares the stored key at `cells[at]` with `key`, and returns a negative number if the stored
   * key sorts first. `parts` is the result of `split(key)`.
   */
  compare(cells: unknown[], at: number, key: unknown, parts: Parts | undefined): number {
    if (parts === undefined || cells[at] === UNSPLIT) return this.compareWhole(cells, at, key);
    for (let i = 0; i < parts.length; i++) {
      const order = this.compareCell(cells[at + i], parts[i], i);
      if (order !== 0) return this.sign < 0 ? -order : order;
    }
    return 0;
  }

  private compareWhole(cells: unknown[], at: number, key: unknown): number {
    const { layout } = this;
    if (!layout.isSplit) return this.compareCell(cells[at], key, 0);
    return callCompare(
      layout.comparer,
      cells[at] === UNSPLIT ? cells[at + 1] : layout.read(cells, at),
      key,
    );
  }

  private compareCell(cell: unknown, part: unknown, i: number): number {
    const { layout } = this;
    if (typeof part === 'number') {
      if (typeof cell === 'number' && this.inlineKinds[i] & NUMBER) {
        if (cell < part) return -this.signs[i];
        if (cell > part) return this.signs[i];
        if (cell === part) return 0;
      }
    } else if (
      typeof part === 'string' &&
      typeof cell === 'string' &&
      this.inlineKinds[i] & STRING
    ) {
      return cell === part ? 0 : cell < part ? -this.signs[i] : this.signs[i];
    }
    return callCompare(layout.parts[i], cell, part);
  }
}

const orders = /* @__PURE__ */ new WeakMap<Layout, KeyOrder>();

/** Returns the order for a layout. Trees share it, as they share the layout. */
export function orderOf(layout: Layout): KeyOrder {
  if (!orders.has(layout)) orders.set(layout, new KeyOrder(layout));
  return orders.get(layout)!;
}
