// Printing in the style of Node's `util.inspect`, without importing it.

export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  maxArrayLength?: number | null;
  depth?: number | null;
}

export type Inspect = (value: unknown, options: InspectOptions) => string;

/** Node starts to print a `Map` on several lines at about this width. */
const LINE_WIDTH = 64;

/** Formats up to `options.maxArrayLength` items, and reads no more than that from `source`. */
export function printItems(
  source: Iterator<unknown>,
  arePairs: boolean,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string[] {
  const inner = { ...options, depth: depth === null ? null : depth - 1 };
  const items: string[] = [];
  while (items.length < (options.maxArrayLength ?? Infinity)) {
    const { done, value } = source.next();
    if (done) break;
    const sides = arePairs ? (value as unknown[]) : [value];
    items.push(sides.map((side) => inspect(side, inner)).join(' => '));
  }
  return items;
}

/** Puts items in braces, on one line if they fit, and otherwise one per line. */
export function braces(items: string[]): string {
  const line = items.join(', ');
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line ? `{ ${line} }` : '{}';
  return `{\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n}`;
}
