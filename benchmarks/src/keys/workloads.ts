import { type Columns, columnsOf, type Key } from './columns';
import { flights, places, strikes } from './datasets';
import { letters, permutation, type Random, randomInts, times } from './random';

export interface Workload {
  /** What the keys are, for the page. */
  readonly about: string;
  readonly text?: 'short' | 'long';
  /** Distinct keys, in the order of insertion. */
  columns(): Columns;
}

/** Every cell of a square, in random order. */
export function grid(size: number): Columns {
  const side = Math.ceil(Math.sqrt(size));
  const cells = permutation(size, 3);
  return [cells.map((cell) => cell % side), cells.map((cell) => (cell / side) | 0)];
}

function distinct(keys: readonly Key[]): Columns {
  return columnsOf([...new Map(keys.map((key) => [JSON.stringify(key), key])).values()]);
}

/** `size` distinct keys, drawn at random. */
function drawn(size: number, draw: (random: Random) => Key): Columns {
  const random = randomInts();
  const keys = new Map<string, Key>();
  while (keys.size < size) {
    const key = draw(random);
    keys.set(JSON.stringify(key), key);
  }
  return columnsOf([...keys.values()]);
}

function uuid(random: Random): string {
  const hex = (length: number): string => letters(random, length, '0123456789abcdef');
  return `${hex(8)}-${hex(4)}-4${hex(3)}-${hex(4)}-${hex(12)}`;
}

function request(random: Random): Key {
  const oneOf = (...words: string[]): string => words[random(words.length)];
  const host = `${oneOf('api', 'shop', 'static')}.example.com`;
  const path = `${oneOf('customers', 'orders', 'products')}/${random(20_000)}/${oneOf('history', 'reviews', 'attachments')}`;
  const query = `page=${random(20)}&sort=${oneOf('newest', 'price')}&locale=${oneOf('en-US', 'de-DE')}`;
  return [oneOf('GET', 'GET', 'POST', 'DELETE'), `https://${host}/v2/${path}?${query}`];
}

export const WORKLOADS: Readonly<Record<string, Workload>> = {
  board: { about: 'a dense square of 1,024 cells', columns: () => grid(1024) },
  moves: {
    about: '500 keys of four integers below 8',
    columns: () => drawn(500, (random) => times(4, () => random(8))),
  },
  grid: { about: 'a dense square of 100,000 cells', columns: () => grid(100_000) },
  edges: {
    about: '100,000 sparse pairs of integers',
    columns: () => drawn(100_000, (random) => [random(200_000), random(200_000)]),
  },
  voxels: {
    about: '100,000 keys of three integers, some negative',
    columns: () => drawn(100_000, (random) => [random(160) - 80, random(160) - 80, random(40)]),
  },
  states: {
    about: '50,000 keys of six integers below 10',
    columns: () => drawn(50_000, (random) => times(6, () => random(10))),
  },
  readings: {
    about: '50,000 pairs of a sensor and a timestamp',
    columns: () => drawn(50_000, (random) => [random(200), Date.UTC(2024, 0) + random(1e6) * 1000]),
  },
  coordinates: {
    about: 'real latitudes and longitudes',
    columns: () => distinct(places().map((place) => [place.latitude, place.longitude])),
  },
  routes: {
    about: 'real pairs of airport codes',
    text: 'short',
    columns: () => distinct(flights().map((flight) => [flight.origin, flight.destination])),
  },
  delays: {
    about: 'two real airport codes and an integer',
    text: 'short',
    columns: () => distinct(flights().map((row) => [row.origin, row.destination, row.delay])),
  },
  places: {
    about: 'real states, counties and cities',
    text: 'short',
    columns: () => distinct(places().map((place) => [place.state, place.county, place.city])),
  },
  strikes: {
    about: 'real rows: three words, a number or null, a boolean',
    text: 'short',
    columns: () =>
      distinct(strikes().map((row) => [row.state, row.phase, row.size, row.speed, row.isAtNight])),
  },
  uuids: {
    about: '50,000 pairs of UUIDs, with 500 distinct first parts',
    text: 'long',
    columns() {
      const random = randomInts(5);
      const tenants = times(500, () => uuid(random));
      return drawn(50_000, (random) => [tenants[random(tenants.length)], uuid(random)]);
    },
  },
  urls: {
    about: '30,000 pairs of a method and a URL of about 80 characters',
    text: 'long',
    columns: () => drawn(30_000, request),
  },
};

/** Every workload, twice if it has strings: `grid`, `urls:reused`, `urls:parsed`. */
export const VARIANTS: readonly string[] = Object.entries(WORKLOADS).flatMap(([name, { text }]) =>
  text ? [`${name}:reused`, `${name}:parsed`] : name,
);

export function variantOf(variant: string): { workload: Workload; isParsed: boolean } {
  const [name, strings] = variant.split(':');
  return { workload: WORKLOADS[name], isParsed: strings === 'parsed' };
}
