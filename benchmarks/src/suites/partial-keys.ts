import { ANY } from 'tuplekey';
import { CONTENDERS, warmLibrary } from '../contenders';
import { IS_QUICK, add, atMost, type Figures, loss, type Suite, sumBelow } from '../suite';
import { time } from '../timing';
import {
  fresh,
  type Key,
  keysOf,
  type Part,
  randomInts,
  range,
  shuffled,
  workloadOf,
  zipcodes,
} from '../workloads';

function sumOfValues(entries: Iterable<[unknown, number]>): number {
  let sum = 0;
  for (const entry of entries) sum = add(sum, entry[1]);
  return sum;
}

/** Asks for every value of the second part in turn, which visits each entry once. */
async function selectReal(name: 'flights' | 'places'): Promise<Figures> {
  const { Table } = await warmLibrary();
  const keys = keysOf(name);
  const workload = workloadOf(keys);
  const table = new Table<Key, number>(keys.map((key, i) => [key, i]));
  const nested = CONTENDERS.nested(workload).fill(workload.inserts);
  const asked = [...new Set(keys.map((key) => key[1]))].map(fresh);
  const each = (ask: (part: Part) => number): number =>
    time(asked.length, sumBelow(keys.length), () =>
      asked.reduce<number>((sum, part) => add(sum, ask(part)), 0),
    );
  return {
    select: each((part) => sumOfValues(table.select([ANY, part]))),
    scan: each((part) => {
      let sum = 0;
      for (const seconds of nested.values()) {
        const thirds = seconds.get(part);
        if (thirds) sum = add(sum, sumOfValues(thirds));
      }
      return sum;
    }),
  };
}

const RESULTS = 100;
const QUERIES = 100;

async function selectAtSize(size: number): Promise<Figures> {
  const { Table } = await warmLibrary();
  const table = new Table<Key, number>();
  const nested = new Map<number, Map<number, number>>();
  const columns = size / RESULTS;
  for (const i of shuffled(range(size))) {
    table.set([i >> 2, i % columns], 1);
    nested.set(i >> 2, (nested.get(i >> 2) ?? new Map()).set(i % columns, 1));
  }
  const asked = range(QUERIES).map((i) => (i * columns) / QUERIES);
  return {
    select: time(QUERIES, QUERIES * RESULTS, () =>
      asked.reduce((sum, column) => sum + sumOfValues(table.select([ANY, column])), 0),
    ),
    scan: time(1, RESULTS, () => {
      let sum = 0;
      for (const row of nested.values()) sum = add(sum, row.get(1));
      return sum;
    }),
  };
}

const MATCHES = 20_000;

/** Each site has a default, and exceptions for one page, one user, and both. */
async function matchAtSize(size: number): Promise<Figures> {
  const { RuleMap } = await warmLibrary();
  const rules = new RuleMap<Key, number>();
  const sites = range(size / 4).map((i) => `site ${i}`);
  for (const site of sites) {
    rules.set([site], 0).set([site, 0], 1).set([site, ANY, 0], 2).set([site, 0, 0], 3);
  }
  const random = randomInts();
  const among = (count: number): number => {
    const asked = range(MATCHES).map(() => [
      fresh(sites[(random(count) * sites.length) / count]),
      random(2),
      random(2),
    ]);
    const expected = asked.reduce(
      (sum, [, page, user]) => sum + +(page === 0) + 2 * +(user === 0),
      0,
    );
    return time(MATCHES, expected, () => asked.reduce((sum, key) => add(sum, rules.match(key)), 0));
  };
  return { few: among(25), all: among(sites.length) };
}

export const partialKeys: Suite = {
  name: 'partial',
  title: 'Table and RuleMap',
  tasks: [selectReal, selectAtSize, matchAtSize],
  run(runner) {
    const real = (['flights', 'places'] as const).map(
      (on) => [on, runner.measure(selectReal, on)] as const,
    );
    const sizes = IS_QUICK ? [1e4, 1e5] : [1e4, 1e5, 1e6];
    const grown = sizes.map(
      (size) =>
        [
          `${RESULTS} results among ${size.toLocaleString('en')}`,
          runner.measure(selectAtSize, size),
        ] as const,
    );
    const ruleCounts = [100, 1e4, 1e5];
    const matches = ruleCounts.map((size) => runner.measure(matchAtSize, size));
    return {
      tables: [
        {
          caption:
            'Nanoseconds for all entries with a given second part. The scan visits each inner `Map` once.',
          rows: [
            ['', '`select`', 'scan of nested maps'],
            ...[...real, ...grown].map(([label, { select, scan }]) => [label, select, scan]),
          ],
        },
        {
          caption: 'Nanoseconds for `match`, by the number of rules.',
          rows: [
            ['', ...ruleCounts],
            ['keys that reach 100 of the rules', ...matches.map(({ few }) => few)],
            ['keys that reach all rules', ...matches.map(({ all }) => all)],
          ],
        },
      ],
      targets: [
        atMost(
          '`Table.select`: time at the largest size over the smallest',
          grown.at(-1)![1].select / grown[0][1].select,
          2,
        ),
        atMost(
          '`RuleMap.match`: time at 100,000 rules over 100',
          matches[2].few / matches[0].few,
          2,
        ),
        atMost(
          '`RuleMap.match`: the same, when the keys reach all rules',
          matches[2].all / matches[0].all,
          2,
        ),
      ],
      losses: real.flatMap(([on, { select, scan }]) =>
        loss(`\`select\` on ${on}, to a scan`, select, scan),
      ),
    };
  },
};

interface Place {
  id: number;
  zip: string;
}

interface TwoKeys {
  add(place: Place): unknown;
  byId(id: number): Place | undefined;
  byZip(zip: string): Place | undefined;
  deleteZip(zip: string): boolean;
}

function handKept(): TwoKeys {
  const ids = new Map<number, Place>();
  const zips = new Map<string, Place>();
  return {
    add(place) {
      if (ids.has(place.id) || zips.has(place.zip)) throw new Error('Taken');
      ids.set(place.id, place);
      zips.set(place.zip, place);
    },
    byId: (id) => ids.get(id),
    byZip: (zip) => zips.get(zip),
    deleteZip(zip) {
      const place = zips.get(zip);
      return place !== undefined && ids.delete(place.id) && zips.delete(zip);
    },
  };
}

async function indexed(): Promise<() => TwoKeys> {
  const { MultiIndex } = await warmLibrary();
  return () => {
    const places = new MultiIndex({
      id: { key: (place: Place) => place.id, unique: true },
      zip: { key: (place: Place) => place.zip, unique: true },
    });
    return {
      add: (place) => places.add(place),
      byId: (id) => places.by.id.get(id),
      byZip: (zip) => places.by.zip.get(zip),
      deleteZip: (zip) => places.by.zip.delete(zip),
    };
  };
}

async function twoUniqueKeys(isOurs: boolean): Promise<Figures> {
  const create = isOurs ? await indexed() : handKept;
  const places = zipcodes().map((row, id) => ({ id, zip: fresh(row.zip_code) }));
  const asked = shuffled(places).map(({ id, zip }) => ({ id, zip: fresh(zip) }));
  const { length } = places;
  let store = create();
  const fill = (): number => {
    store = create();
    for (const place of places) store.add(place);
    return length;
  };
  const get = (): number =>
    asked.reduce(
      (sum, { id, zip }) =>
        sum + +(store.byId(id) === places[id]) + +(store.byZip(zip) === places[id]),
      0,
    );
  return {
    add: time(length, length, fill),
    get: time(2 * length, 2 * length, get),
    delete: time(
      length,
      length,
      () => asked.reduce((sum, { zip }) => sum + +store.deleteZip(zip), 0),
      fill,
    ),
  };
}

export const multiIndex: Suite = {
  name: 'multi-index',
  title: 'MultiIndex',
  tasks: [twoUniqueKeys],
  run(runner) {
    const [ours, theirs] = [true, false].map((isOurs) => runner.measure(twoUniqueKeys, isOurs));
    const operations = Object.keys(ours);
    return {
      tables: [
        {
          caption:
            'Nanoseconds, for the rows of `zipcodes.csv` under two unique keys: a number and the zip code.',
          rows: [
            ['', ...operations],
            ['MultiIndex', ...Object.values(ours)],
            ['two native maps', ...Object.values(theirs)],
          ],
        },
      ],
      targets: operations.map((op) =>
        atMost(`\`MultiIndex\` ${op}: time over two native maps`, ours[op] / theirs[op], 2),
      ),
      losses: operations.flatMap((op) =>
        loss(`\`MultiIndex\` ${op}, to two native maps`, ours[op], theirs[op]),
      ),
    };
  },
};
