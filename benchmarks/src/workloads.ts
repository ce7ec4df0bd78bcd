import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';
import { IS_QUICK } from './suite';

export type Part = string | number;
export type Key = Part[];

export const WORKLOADS = ['grid', 'sparse', 'flights', 'places', 'uuid'] as const;
export type WorkloadName = (typeof WORKLOADS)[number];
export const DEFAULT_SIZE = IS_QUICK ? 10_000 : 100_000;

/** Keys as columns, so that a timed loop builds each key from its parts. `c` is empty for pairs. */
export interface Columns {
  a: Part[];
  b: Part[];
  c: Part[];
}

export interface Workload {
  size: number;
  arity: number;
  isText: boolean;
  inserts: Columns;
  /** The same keys in another order, with strings that are other objects. */
  lookups: Columns;
}

/** A seeded generator of whole numbers below a bound (Park and Miller's constants). */
export function randomInts(seed = 1): (bound: number) => number {
  return (bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound) | 0;
}

export function shuffled<T>(items: readonly T[], seed = 2): T[] {
  const random = randomInts(seed);
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** An equal, flat string that is another object. */
export function fresh<P extends Part>(part: P): P {
  return typeof part === 'string' ? (Buffer.from(part).toString() as P) : part;
}

function dataFile(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8');
}

export interface Flight {
  origin: string;
  destination: string;
  date: string;
}

export function flights(): Flight[] {
  return JSON.parse(dataFile('flights-20k.json'));
}

export function zipcodes(): Record<'zip_code' | 'state' | 'county' | 'city', string>[] {
  return csvParse(dataFile('zipcodes.csv'));
}

function distinct(keys: Key[]): Key[] {
  return [...new Map(keys.map((key) => [key.join('\n'), key])).values()];
}

export function keysOf(name: WorkloadName, size = DEFAULT_SIZE): Key[] {
  const random = randomInts();
  const hex = (digits: number): string =>
    range(digits)
      .map(() => random(16).toString(16))
      .join('');
  const uuid = (): string => fresh([hex(8), hex(4), `4${hex(3)}`, hex(4), hex(12)].join('-'));
  switch (name) {
    case 'grid': {
      const side = Math.ceil(Math.sqrt(size));
      return shuffled(range(size), 3).map((i) => [i % side, (i / side) | 0]);
    }
    case 'sparse':
      return distinct(range(size).map(() => [random(1e6), random(1e6), random(1e3)]));
    case 'flights':
      return distinct(
        flights()
          .slice(0, size)
          .map((row) => [row.origin, row.destination, row.date]),
      );
    case 'places':
      return distinct(
        zipcodes()
          .slice(0, size)
          .map((row) => [row.state, row.county, row.city].map(fresh)),
      );
    case 'uuid': {
      const tenants = range(1000).map(uuid);
      return range(size).map(() => [tenants[random(1000)], uuid()]);
    }
  }
}

export function columnsOf(keys: Key[]): Columns {
  const column = (i: number): Part[] => (i < keys[0].length ? keys.map((key) => key[i]) : []);
  return { a: column(0), b: column(1), c: column(2) };
}

export function workloadOf(keys: Key[]): Workload {
  return {
    size: keys.length,
    arity: keys[0].length,
    isText: typeof keys[0][0] === 'string',
    inserts: columnsOf(keys),
    lookups: columnsOf(shuffled(keys).map((key) => key.map(fresh))),
  };
}

/** Keys like those of `columns` that are all absent: their last part is changed. */
export function absent({ a, b, c }: Columns): Columns {
  const change = (part: Part): Part =>
    typeof part === 'number' ? -1 - part : fresh(`~${part.slice(1)}`);
  return c.length > 0 ? { a, b, c: c.map(change) } : { a, b: b.map(change), c };
}
