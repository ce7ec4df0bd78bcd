// From a map to bytes and back to a usable map. The rivals store a Map with joined-string keys.
import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { HashMap } from 'tuplekey';
import { type Columns, supplier } from '../keys/columns';
import { times } from '../keys/random';
import { WORKLOADS } from '../keys/workloads';
import type { Build } from '../method/builds';
import { compete } from '../method/contest';
import { compareBytes } from '../method/weigh';
import { shorter, type Suite } from './suite';

type AnyMap = Map<unknown, unknown>;
type Entry = readonly [key: readonly unknown[], value: unknown];

interface Route {
  readonly name: string;
  readonly map: AnyMap;
  write(): Uint8Array;
  read(bytes: Uint8Array): AnyMap;
}

function entriesOf(columns: Columns, valueAt = (row: number): unknown => row): Entry[] {
  const own = supplier(columns, false)();
  return own[0].map((_, row) => [own.map((column) => column[row]), valueAt(row)]);
}

const SUBJECTS: Readonly<Record<string, () => Entry[]>> = {
  integers: () => entriesOf(WORKLOADS.grid.columns()),
  'real-rows': () => entriesOf(WORKLOADS.places.columns()),
  'record-values': () =>
    entriesOf(WORKLOADS.delays.columns(), (row) => ({
      count: row % 97,
      mean: row / 8,
      gate: `gate ${row % 40}`,
      isLate: row % 3 === 0,
    })),
  'long-strings': () => entriesOf(WORKLOADS.urls.columns()),
};

function ourRoute({ name, lib }: Build, entries: readonly Entry[]): Route {
  // As in a real program, the snapshot code has met other keys and values before.
  const others: ((i: number) => [unknown, unknown])[] = [
    (i) => [{ id: i, tag: `é${i % 9}` }, [new Date(i), i / 3, undefined]],
    (i) => [[`a${i}`, i, i % 2 === 0], { name: `n${i}`, tags: new Set([i]) }],
    (i) => [i % 2 ? `${i}` : BigInt(i), `value ${i % 50}`],
  ];
  for (const entryOf of others) {
    lib.deserialize(lib.serialize(new lib.HashMap(times(3000, entryOf))));
  }
  const map = new lib.HashMap<unknown, unknown>(entries);
  return {
    name,
    map,
    write: () => lib.serialize(map),
    read: (bytes) => lib.deserialize<HashMap<unknown, unknown>>(bytes),
  };
}

function rivalRoutes(entries: readonly Entry[]): Route[] {
  const map: AnyMap = new Map(entries.map(([key, value]) => [key.join('|'), value]));
  return [
    {
      name: 'JSON',
      map,
      write: () => Buffer.from(JSON.stringify([...map])),
      read: (bytes) => new Map(JSON.parse((bytes as Buffer).toString())),
    },
    { name: 'v8.serialize', map, write: () => serialize(map), read: deserialize },
  ];
}

export const snapshots: Suite = {
  name: 'snapshots',
  subjects: Object.keys(SUBJECTS),
  async measure(subject, { builds, pace }) {
    const entries = SUBJECTS[subject]();
    const { length: size } = entries;
    const routes = [
      ...builds.map((build) => ourRoute(build, entries)),
      ...rivalRoutes(entries),
    ].map((route) => ({ ...route, bytes: route.write() }));
    for (const { name, map, read, bytes } of routes) {
      if (!isDeepStrictEqual([...read(bytes)], [...map])) {
        throw new Error(`${name} changed entries.`);
      }
    }
    const writers = routes.map(({ name, write, read }) => ({
      name,
      run: write,
      answer: (written: Uint8Array) => read(written).size,
    }));
    const readers = routes.map(({ name, read, bytes }) => ({ name, run: () => read(bytes).size }));
    return [
      await compete(
        { measure: 'write', operations: size, expected: size, entrants: writers },
        shorter(pace),
      ),
      await compete(
        { measure: 'read', operations: size, expected: size, entrants: readers },
        shorter(pace),
      ),
      compareBytes(
        'size',
        Object.fromEntries(routes.map(({ name, bytes }) => [name, bytes.length / size])),
      ),
    ];
  },
};
