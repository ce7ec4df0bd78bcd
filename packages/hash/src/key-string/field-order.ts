import { sameList } from '../core/lists';
import { quote } from './leaves';

/** The fields of an object, in the order in which they are encoded. */
export interface FieldOrder {
  /** The names, in the object's own order. */
  readonly given: readonly string[];
  /** The names, sorted by UTF-16 code unit. */
  readonly names: readonly string[];
  /** The text before each value: a comma unless it is the first, the quoted name, and a colon. */
  readonly labels: readonly string[];
}

// Most programs use few shapes, so field orders are cached by their first name. These constants
// limit the cache: its names, the orders for each name, and the length of an order's labels.
const MAX_FIRST_NAMES = 256;
const MAX_ORDERS_PER_NAME = 4;
const MAX_LABEL_UNITS = 1024;

const cache = /* @__PURE__ */ new Map<string, FieldOrder[]>();

function isSame(a: string, b: string): boolean {
  return a === b;
}

export function fieldOrderOf(given: readonly string[]): FieldOrder {
  const alike = cache.get(given[0]) ?? [];
  for (const order of alike) if (sameList(order.given, given, isSame)) return order;
  const names = [...given].sort();
  const labels = names.map((name, i) => `${i === 0 ? '' : ','}${quote(name)}:`);
  const order = { given, names, labels };
  if (labels.reduce((units, label) => units + label.length, 0) <= MAX_LABEL_UNITS) {
    if (cache.size === MAX_FIRST_NAMES) cache.clear();
    cache.set(given[0], [order, ...alike.slice(0, MAX_ORDERS_PER_NAME - 1)]);
  }
  return order;
}
