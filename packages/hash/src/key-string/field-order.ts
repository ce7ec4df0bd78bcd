import { sameList } from '../core/lists';
import { quote } from './leaves';

/** The fields of an object, in the order in which they are written. */
export interface FieldOrder {
  /** The names as the object gave them. */
  readonly given: readonly string[];
  /** The names, sorted by UTF-16 code unit. */
  readonly names: readonly string[];
  /** What stands before each value: a comma if it is not the first, the quoted name, a colon. */
  readonly labels: readonly string[];
}

// Keys come in few shapes, so their orders are remembered by their first name. These bound the memory.
const MAX_FIRST_NAMES = 256;
const MAX_ALIKE = 4;
const MAX_LABEL_UNITS = 1024;

const remembered = /* @__PURE__ */ new Map<string, FieldOrder[]>();

function isSame(a: string, b: string): boolean {
  return a === b;
}

export function fieldOrderOf(given: readonly string[]): FieldOrder {
  const alike = remembered.get(given[0]) ?? [];
  for (const order of alike) if (sameList(order.given, given, isSame)) return order;
  const names = [...given].sort();
  const labels = names.map((name, i) => `${i === 0 ? '' : ','}${quote(name)}:`);
  const order = { given, names, labels };
  if (labels.reduce((units, label) => units + label.length, 0) <= MAX_LABEL_UNITS) {
    if (remembered.size === MAX_FIRST_NAMES) remembered.clear();
    remembered.set(given[0], [order, ...alike.slice(0, MAX_ALIKE - 1)]);
  }
  return order;
}
