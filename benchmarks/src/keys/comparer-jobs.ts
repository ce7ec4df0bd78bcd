// Keys that need a comparer, each with the key that a careful programmer would write by hand instead.
import type { Equaler } from '@esfx/equatable';
import type { AnyComparer } from 'tuplekey';
import type { Library } from '../method/builds';
import { flights, places } from './datasets';
import { letters, type Random, randomInts, times } from './random';

export interface ComparerJob {
  /** What the keys are, for the page. */
  readonly about: string;
  /** Whether a key is one string or one number, which a native `Map` takes as it is. */
  readonly isOnePart?: boolean;
  /** The rows to store. Equal ones may repeat. */
  rows(): unknown[];
  /** Turns a copy of a stored row into the row to look up, which must be an equal key. */
  vary?(row: never): unknown;
  comparer?(lib: Library): AnyComparer;
  /** Source text that makes our key from the row `r`. */
  readonly key: string;
  /** Source text that makes the hand-written key. Two expressions mean nested `Map`s. */
  readonly byHand: string | readonly [outer: string, inner: string];
  /** The same equality for the `HashMap` of @esfx, for jobs where both libraries need a plug-in. */
  readonly equaler?: Equaler<never>;
}

const ROWS = 20_000;

function drawn<T>(draw: (random: Random, i: number) => T, count = ROWS): T[] {
  const random = randomInts();
  return times(count, (i) => draw(random, i));
}

const cities = (): string[] => places().map((place) => place.city);
const withAccents = (name: string): string => name.replace('e', 'é').replace('o', 'ø');
const upperFirst = ([text, rest]: [string, number]): unknown => [text.toUpperCase(), rest];

interface Point {
  readonly x: number;
  readonly y: number;
}

const points = (): Point[] => drawn((random) => ({ x: random(300), y: random(300) }));

const POINT_EQUALER = {
  hash: (point: Point) => (Math.imul(point.x, 7919) + point.y) | 0,
  equals: (a: Point, b: Point) => a.x === b.x && a.y === b.y,
};

class Cell {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  hashCode(): number {
    return (Math.imul(this.x, 7919) + this.y) | 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Cell && other.x === this.x && other.y === this.y;
  }
}

/** The names that a job's source text may use, in addition to its row. */
export const JOB_SCOPE = { Cell, owners: times(500, (id) => ({ id })) };

const flightDays = (): unknown[] =>
  flights().map((flight) => [new Date(flight.date), flight.origin]);

export const COMPARER_JOBS: Readonly<Record<string, ComparerJob>> = {
  'case-tuple': {
    about: '`tuple(caseInsensitive, number)`',
    rows: () => cities().map((city, i) => [city, i % 60]),
    vary: upperFirst,
    comparer: (lib) => lib.tuple(lib.caseInsensitive, lib.number),
    key: '[r[0], r[1]]',
    byHand: '`${r[0].toLowerCase()}|${r[1]}`',
  },
  'case-alone': {
    about: '`caseInsensitive`',
    isOnePart: true,
    rows: cities,
    vary: (city: string) => city.toUpperCase(),
    comparer: (lib) => lib.caseInsensitive,
    key: 'r',
    byHand: 'r.toLowerCase()',
  },
  'case-accents': {
    about: '`tuple(caseInsensitive, number)`, with accents',
    rows: () => cities().map((city, i) => [withAccents(city), i % 60]),
    vary: upperFirst,
    comparer: (lib) => lib.tuple(lib.caseInsensitive, lib.number),
    key: '[r[0], r[1]]',
    byHand: '`${r[0].toLowerCase()}|${r[1]}`',
  },
  normalized: {
    about: '`normalized(caseInsensitive)`, one name in eight with accents',
    isOnePart: true,
    rows: () => cities().map((city, i) => (i % 8 === 0 ? withAccents(city) : city)),
    vary: (city: string) => city.toUpperCase().normalize('NFD'),
    comparer: (lib) => lib.normalized(lib.caseInsensitive),
    key: 'r',
    byHand: "r.normalize('NFD').toLowerCase()",
  },
  'unordered-pairs': {
    about: '`unordered(number)`, pairs',
    rows: () => drawn((random) => [random(3000), random(3000)]),
    vary: (pair: number[]) => pair.reverse(),
    comparer: (lib) => lib.unordered(lib.number),
    key: '[r[0], r[1]]',
    byHand: 'r[0] < r[1] ? `${r[0]},${r[1]}` : `${r[1]},${r[0]}`',
  },
  'unordered-words': {
    about: '`unordered(string)`, two to five words',
    rows() {
      const words = drawn((random) => letters(random, 3 + random(7)), 200);
      return drawn((random) => times(2 + random(4), () => words[random(words.length)]));
    },
    vary: (words: string[]) => words.reverse(),
    comparer: (lib) => lib.unordered(lib.string),
    key: 'r',
    byHand: "[...r].sort().join('|')",
  },
  'by-id': {
    about: '`by` one id',
    isOnePart: true,
    rows: () => drawn((random, i) => ({ id: random(1e6), name: `user ${i}` })),
    comparer: (lib) => lib.by((user: { id: number }) => user.id),
    key: 'r',
    byHand: 'r.id',
  },
  'by-fields': {
    about: '`by` two fields',
    rows: flights,
    comparer: (lib) => lib.by((it: { origin: string; delay: number }) => [it.origin, it.delay]),
    key: 'r',
    byHand: '`${r.origin}|${r.delay}`',
  },
  'date-typed': {
    about: '`tuple(date, string)`',
    rows: flightDays,
    comparer: (lib) => lib.tuple(lib.date, lib.string),
    key: '[r[0], r[1]]',
    byHand: '`${r[0].getTime()}|${r[1]}`',
  },
  'date-untyped': {
    about: 'a `Date` and a string, with no comparer',
    rows: flightDays,
    key: '[r[0], r[1]]',
    byHand: '`${r[0].getTime()}|${r[1]}`',
  },
  'plug-in': {
    about: 'a plug-in for points',
    rows: points,
    comparer: () => POINT_EQUALER,
    key: 'r',
    byHand: '`${r.x},${r.y}`',
    equaler: POINT_EQUALER,
  },
  'own-equals': {
    about: 'a class with `equals` and `hashCode`',
    rows: points,
    key: 'new Cell(r.x, r.y)',
    byHand: '`${r.x},${r.y}`',
    equaler: { hash: (cell: Cell) => cell.hashCode(), equals: (a: Cell, b: Cell) => a.equals(b) },
  },
  'long-arrays': {
    about: '`array(number)`, 32 items',
    rows: () => drawn((random) => times(32, () => random(100)), 5000),
    comparer: (lib) => lib.array(lib.number),
    key: 'r',
    byHand: "r.join(',')",
  },
  paths: {
    about: '`array(string)`, paths of one to six names',
    rows() {
      const names = drawn((random) => letters(random, 3 + random(9)), 40);
      return drawn((random) => times(1 + random(6), () => names[random(names.length)]));
    },
    comparer: (lib) => lib.array(lib.string),
    key: 'r',
    byHand: "r.join('/')",
  },
  bytes: {
    about: '`bytes`, digests of 20 bytes',
    rows: () => drawn((random) => Buffer.from(times(20, () => random(256)))),
    comparer: (lib) => lib.bytes,
    key: 'r',
    byHand: "r.toString('latin1')",
  },
  'nested-arrays': {
    about: 'two points in an array, with no comparer',
    rows: () => drawn((random) => times(4, () => random(40))),
    key: '[[r[0], r[1]], [r[2], r[3]]]',
    byHand: '`${r[0]},${r[1]}-${r[2]},${r[3]}`',
  },
  'record-tuple': {
    about: 'a `record` that holds a `tuple`',
    rows: flights,
    comparer: (lib) => lib.record({ route: lib.tuple(lib.string, lib.string), delay: lib.number }),
    key: '{ route: [r.origin, r.destination], delay: r.delay }',
    byHand: '`${r.origin}|${r.destination}|${r.delay}`',
  },
  'object-name': {
    about: '`tuple(identity, string)`, against nested `Map`s',
    rows() {
      const names = drawn((random) => letters(random, 4 + random(8)), 60);
      return drawn((random) => [random(500), names[random(names.length)]]);
    },
    comparer: (lib) => lib.tuple(lib.identity, lib.string),
    key: '[owners[r[0]], r[1]]',
    byHand: ['owners[r[0]]', 'r[1]'],
  },
};
