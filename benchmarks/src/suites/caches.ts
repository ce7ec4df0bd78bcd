// LruMap against lru-cache, and memoize against other memoizers, under a skewed pattern of access.
import { LRUCache } from 'lru-cache';
import theirMemoize from 'memoize';
import memoizee from 'memoizee';
import moize from 'moize';
import type { Columns } from '../keys/columns';
import { randomInts, times } from '../keys/random';
import { WORKLOADS } from '../keys/workloads';
import type { Build } from '../method/builds';
import { compete, type Entrant, type Pace } from '../method/contest';
import { compile, ownCopy } from '../method/own-code';
import { compareBytes, heldBytes } from '../method/weigh';
import { type Comparison, OURS } from '../results';
import { shorter, type Suite } from './suite';

export const MEMOIZERS = ['memoize', 'moize', 'memoizee'];

export const SIZED = ['sized, most hit', 'sized, most miss'];

const REQUESTS = 100_000;
/** moize searches a list, so all memoizers get few enough keys for it to finish. */
const MEMOIZED_KEYS = 2000;
const MEMOIZED_CALLS = 20_000;

/** `count` requests for the first `keys` rows. As in real traffic, a few rows get most of them. */
function skewed(columns: Columns, keys: number, count: number): Columns {
  const random = randomInts();
  const rows = times(count, () => Math.floor(keys ** (random(1e6) / 1e6)) - 1);
  return columns.map((column) => rows.map((row) => column[row]));
}

/** The source of a loop that runs `body` for each request, with the parts in `a`, `b` and `c`. */
function loopOver(names: readonly string[], start: string, body: string): string {
  return `(columns) => {
    ${start}
    let answer = 0;
    for (let i = 0; i < columns[0].length; i++) {
      const ${names.map((name, j) => `${name} = columns[${j}][i]`)};
      ${body}
    }
    return answer;
  }`;
}

function entrant(
  name: string,
  source: string,
  scope: Record<string, unknown>,
  requests: Columns,
): Entrant {
  const loop = compile<(columns: Columns) => number>(source, scope);
  return { name, run: () => loop(requests) };
}

const joined = (names: readonly string[]): string =>
  `\`${names.map((n) => `\${${n}}`).join('|')}\``;

/** The options that give each cache room for about `count` entries. */
type Limits = (count: number) => { readonly ours: string; readonly theirs: string };

const byCount: Limits = (count) => ({ ours: `{ max: ${count} }`, theirs: `{ max: ${count} }` });

const SIZE_OF = '(value) => 1 + (value % 15)';
const bySize: Limits = (count) => ({
  ours: `{ maxSize: ${8 * count}, sizeOf: ${SIZE_OF} }`,
  theirs: `{ maxSize: ${8 * count}, sizeCalculation: ${SIZE_OF} }`,
});

/** Each request reads the cache, and fills it on a miss. The answer counts the misses. */
function lru(
  measure: string,
  share: number,
  limits: Limits,
  columns: Columns,
  builds: readonly Build[],
  pace: Pace,
): Promise<Comparison> {
  const names = [...'abc'.slice(0, columns.length)];
  const requests = skewed(columns, columns[0].length, REQUESTS);
  const { ours, theirs } = limits(Math.ceil(share * columns[0].length));
  const start = (options: string): string => `const cache = new Cache(${options});`;
  const tuple = `if (cache.get([${names}]) === undefined) cache.set([${names}], ++answer);`;
  const text = `const key = ${joined(names)}; if (cache.get(key) === undefined) cache.set(key, ++answer);`;
  const entrants = [
    ...builds.map(({ name, lib }) =>
      entrant(name, loopOver(names, start(ours), tuple), { Cache: lib.LruMap }, requests),
    ),
    entrant('lru-cache', loopOver(names, start(theirs), text), { Cache: LRUCache }, requests),
  ];
  return compete({ measure, operations: REQUESTS, entrants }, pace);
}

/** Each uses its fastest unbounded mode that distinguishes 1 from '1'. The answer counts calls. */
function memoizers(columns: Columns, builds: readonly Build[], pace: Pace): Promise<Comparison> {
  const names = [...'abc'.slice(0, columns.length)];
  const requests = skewed(columns, Math.min(MEMOIZED_KEYS, columns[0].length), MEMOIZED_CALLS);
  type SetUp = [name: string, wrap: unknown, options: string];
  const setUps: SetUp[] = [
    ...builds.map(({ name, lib }): SetUp => [name, lib.memoize, 'undefined']),
    ['memoize', theirMemoize, '{ cacheKey: JSON.stringify }'],
    ['moize', moize, '{ maxSize: Infinity }'],
    ['memoizee', memoizee, '{}'],
  ];
  const entrants = setUps.map(([name, wrap, options]) => {
    const start = `const f = wrap((${names}) => ++answer, ${options});`;
    return entrant(name, loopOver(names, start, `f(${names});`), { wrap }, requests);
  });
  return compete({ measure: 'memoize', operations: MEMOIZED_CALLS, entrants }, pace);
}

const WORDS: readonly [string, string] = [
  'kitten sitting on a mitten '.repeat(9),
  'knitting while it is bitten '.repeat(9),
];

function distanceMemoized([a, b]: typeof WORDS, { memoize }: Build['lib']): number {
  const distance = memoize((i: number, j: number): number => {
    if (i === 0 || j === 0) return i + j;
    const changed = distance(i - 1, j - 1) + +(a[i - 1] !== b[j - 1]);
    return Math.min(changed, distance(i - 1, j) + 1, distance(i, j - 1) + 1);
  });
  return distance(a.length, b.length);
}

function distanceByHand([a, b]: typeof WORDS): number {
  const memo = new Map<string, number>();
  const distance = (i: number, j: number): number => {
    if (i === 0 || j === 0) return i + j;
    const key = `${i},${j}`;
    let best = memo.get(key);
    if (best !== undefined) return best;
    const changed = distance(i - 1, j - 1) + +(a[i - 1] !== b[j - 1]);
    memo.set(key, (best = Math.min(changed, distance(i - 1, j) + 1, distance(i, j - 1) + 1)));
    return best;
  };
  return distance(a.length, b.length);
}

function editDistance(builds: readonly Build[], pace: Pace): Promise<Comparison> {
  const byHand = ownCopy(distanceByHand);
  const entrants = [
    ...builds.map(({ name, lib }) => {
      const memoized = ownCopy(distanceMemoized);
      return { name, run: () => memoized(WORDS, lib) };
    }),
    { name: 'strings', run: () => byHand(WORDS) },
  ];
  return compete(
    { measure: 'recursion', operations: WORDS[0].length * WORDS[1].length, entrants },
    pace,
  );
}

/** Bytes per entry after ten million evictions, and after every entry was replaced once. */
function churn({ lib }: Build): Comparison {
  const max = 100_000;
  const empty = heldBytes();
  const cache = new lib.LruMap<[number, number], number>({ max });
  let i = 0;
  const after = (evictions: number): number => {
    for (; i < max + evictions; i++) cache.set([i >> 10, i & 1023], i);
    return (heldBytes() - empty) / cache.size;
  };
  const turnover = after(max);
  return compareBytes('bytes', { [OURS]: after(10_000_000), turnover });
}

export const caches: Suite = {
  name: 'caches',
  subjects: ['grid', 'voxels', 'routes', 'places', 'edit-distance', 'evictions'],
  async measure(subject, { builds, pace }) {
    if (subject === 'edit-distance') return [await editDistance(builds, pace)];
    if (subject === 'evictions') return [churn(builds[0])];
    const columns = WORKLOADS[subject].columns();
    const sized = builds.filter(({ lib }) => 'maxSize' in lib.LruMap.prototype);
    return [
      await lru('most hit', 1 / 2, byCount, columns, builds, shorter(pace)),
      await lru('most miss', 1 / 200, byCount, columns, builds, shorter(pace)),
      await lru(SIZED[0], 1 / 2, bySize, columns, sized, shorter(pace)),
      await lru(SIZED[1], 1 / 200, bySize, columns, sized, shorter(pace)),
      await memoizers(columns, builds, shorter(pace)),
    ];
  },
};
