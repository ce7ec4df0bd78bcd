// Whether a map keeps its speed after unusual keys, and in every collection. Each comparison times
// the same work with and without the cause, so 1 is the best result.
import type { HashMap } from 'tuplekey';
import { randomInts, times } from '../keys/random';
import { type Library, loadSecondCopy } from '../method/builds';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { shorter, type Suite } from './suite';

export const UNDISTURBED = 'undisturbed';
const COUNT = 20_000;

type AnyMap = Pick<HashMap<unknown, number>, 'get' | 'set'>;

/** Fills the map with triples of a form that nothing else in the process uses. */
function fill(map: AnyMap, oddRow = -1): AnyMap {
  for (let i = 0; i < 20_000; i++) {
    if (i === oddRow) map.set([0.5, 0, 0], -1);
    map.set([i, 'x', i % 7], i);
  }
  return map;
}

function getAll(map: AnyMap): number {
  let sum = 0;
  for (let i = 0; i < 20_000; i++) sum += map.get([i, 'x', i % 7])!;
  return sum;
}

function overwriteAll(map: AnyMap): number {
  for (let i = 0; i < 20_000; i++) map.set([i, 'x', i % 7], i);
  return map.get([0, 'x', 0])!;
}

/** Objects that have a random half of `fields` optional fields. */
function filters(fields: number): object[] {
  const random = randomInts(fields);
  return times(COUNT, (id) =>
    Object.fromEntries([
      ['id', id],
      ...times(fields, (i) => [`field${i}`, i]).filter(() => random(2) === 0),
    ]),
  );
}

function fillAndGet(lib: Library, keys: readonly object[]): number {
  const map = new lib.HashMap<object, number>();
  for (const key of keys) map.set(key, 1);
  return keys.reduce((sum, key) => sum + map.get(key)!, 0);
}

interface Case {
  readonly about: string;
  /** Returns the work to time, with the cause or without it. */
  work(lib: Library, hasCause: boolean): () => number;
}

function onMap(use: (map: AnyMap) => number, map: AnyMap): () => number {
  const own = ownCopy(use);
  return () => own(map);
}

function afterwards(about: string, disturb: (lib: Library) => void): Case {
  return {
    about,
    work(lib, hasCause) {
      if (hasCause) disturb(lib);
      return onMap(getAll, fill(new lib.HashMap()));
    },
  };
}

function optionalFields(fields: number): Case {
  return {
    about: `Objects with ${fields} optional fields, against 9`,
    work(lib, hasCause) {
      const [keys, own] = [filters(hasCause ? fields : 9), ownCopy(fillAndGet)];
      return () => own(lib, keys);
    },
  };
}

function overwriting(kind: 'Table' | 'OrderedMap'): Case {
  return {
    about: `Overwriting a key in \`${kind}\`, against \`HashMap\``,
    work: (lib, hasCause) =>
      onMap(
        overwriteAll,
        fill(hasCause ? new (lib[kind] as new () => AnyMap)() : new lib.HashMap()),
      ),
  };
}

export const STEADINESS_CASES: Readonly<Record<string, Case>> = {
  'other-sets': afterwards('`get`, after 300 other sets got one new shape each', (lib) => {
    for (let i = 0; i < 300; i++) new lib.HashSet().add({ [`name${i}`]: i });
  }),
  'other-cache': afterwards('`get`, after an `LruMap` got keys of many shapes', (lib) => {
    const cache = new lib.LruMap<object, number>({ max: 1024 });
    for (let i = 0; i < 200_000; i++) cache.set({ [`name${i % 300}`]: i }, i);
  }),
  'odd-key': {
    about: '`get`, with one key of another form in the map',
    work: (lib, hasCause) => onMap(getAll, fill(new lib.HashMap(), hasCause ? 16_384 : -1)),
  },
  'fields-10': optionalFields(10),
  'fields-12': optionalFields(12),
  'fields-16': optionalFields(16),
  'overwrite-table': overwriting('Table'),
  'overwrite-ordered': overwriting('OrderedMap'),
};

export const steadiness: Suite = {
  name: 'steadiness',
  subjects: Object.keys(STEADINESS_CASES),
  async measure(subject, { builds, pace }) {
    const { work } = STEADINESS_CASES[subject];
    const entrants = [
      ...builds.map(({ name, lib }) => ({ name, run: work(lib, true) })),
      { name: UNDISTURBED, run: work(await loadSecondCopy(), false) },
    ];
    return [await compete({ measure: 'time', operations: COUNT, entrants }, shorter(pace))];
  },
};
