import { inPart, NUMBER, recipeOf, show, STRING, type Untyped } from '@tuplekey/hash/internal';
import { type Layout, type Parts, UNSPLIT } from './layout';
import { primitiveKindsOf, kindBit } from './primitives';

/** Returns `comparer` if it has an order. `who` needs one. */
export function requireOrder(comparer: Untyped, who: string, option = 'comparer'): Untyped {
  if (comparer.compare) return comparer;
  throw new TypeError(
    `${who} needs a ${option} with an order, and this one has no compare method. ` +
      'identity has none, and neither has a combination with a part that lacks one. Wrap it in orderedBy(compare, comparer), or give each plug-in a compare(a, b).',
  );
}

/**
 * How a comparer orders what its equality splits or takes as it is: 1 ascending, -1 descending, or 0
 * by a function of the user's, which must then be asked.
 */
function signOf(comparer: Untyped): number {
  const { type, parts = [] } = recipeOf(comparer) ?? {};
  if (type === 'descending') return -signOf(parts[0]);
  if (type === 'named' || type === 'optional') return signOf(parts[0]);
  return type === 'orderedBy' ? 0 : 1;
}

function ask(comparer: Untyped, a: unknown, b: unknown): number {
  const order = comparer.compare!(a, b);
  if (order < 0 || order > 0 || order === 0) return order;
  throw new TypeError(`A compare method must return a number, got ${show(order)}.`);
}

/** Compares stored keys with a caller's, cell by cell. Numbers and strings are handled inline. */
export class KeyOrder {
  private readonly sign: number;
  private readonly signs: readonly number[];
  /** For each part, the kinds of primitive that are compared inline. */
  private readonly inlineKinds: readonly number[];

  constructor(readonly layout: Layout) {
    this.sign = signOf(layout.comparer);
    this.signs = layout.parts.map(signOf);
    this.inlineKinds = layout.parts.map((part, i) =>
      this.signs[i] === 0 ? 0 : primitiveKindsOf(part),
    );
  }

  /** The key's parts, if it sorts by them. Throws on a bad key, even where a search would not notice. */
  split(key: unknown): Parts | undefined {
    const { layout } = this;
    const parts = this.sign === 0 ? undefined : layout.split(key);
    if (parts === undefined) ask(layout.comparer, key, key);
    else for (let i = 0; i < parts.length; i++) this.checkPart(parts[i], i);
    return parts;
  }

  private checkPart(part: unknown, i: number): void {
    const { layout } = this;
    if (kindBit(part) & this.inlineKinds[i] & (NUMBER | STRING)) return;
    try {
      ask(layout.parts[i], part, part);
    } catch (error) {
      throw inPart(error, layout.fields?.[i] ?? i);
    }
  }

  /** Below 0 if the key at `cells[at]` comes before `key`, whose parts `split` gave. */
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
    return ask(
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
    return ask(layout.parts[i], cell, part);
  }
}

const known = /* @__PURE__ */ new WeakMap<Layout, KeyOrder>();

/** Trees share orders, as they share layouts. */
export function orderOf(layout: Layout): KeyOrder {
  if (!known.has(layout)) known.set(layout, new KeyOrder(layout));
  return known.get(layout)!;
}
