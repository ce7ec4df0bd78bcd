import { createRequire } from 'node:module';
import type { SortedMap } from 'tuplekey';
import { asTuple, keyed, loopsOf } from '../contenders/contender';
import { setAndGet } from '../contenders/set-and-get';
import type { Columns, Key } from '../keys/columns';
import { randomInts, times } from '../keys/random';
import { WORKLOADS } from '../keys/workloads';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { shorter, type Suite } from './suite';

const SCANS = 1000;
const SCAN_LENGTH = 100;

type Range = readonly [low: Key, high: Key];
type BTreeModule = typeof import('sorted-btree');
type BTree = import('sorted-btree').default<Key, number>;

function compareKeys(a: Key, b: Key): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i]! < b[i]! ? -1 : 1;
  return 0;
}

function rangesOf(columns: Columns): Range[] {
  const keys = columns[0].map((_, row) => columns.map((column) => column[row])).sort(compareKeys);
  const random = randomInts();
  return times(SCANS, () => {
    const at = random(keys.length - SCAN_LENGTH);
    return [keys[at], keys[at + SCAN_LENGTH]];
  });
}

function scanOurs(map: SortedMap<Key, number>, ranges: readonly Range[]): number {
  let sum = 0;
  for (const [gte, lt] of ranges) {
    for (const [key, value] of map.range({ gte, lt })) if (key[1] !== '') sum = (sum + value) | 0;
  }
  return sum;
}

/** sorted-btree's callback is faster than its iterator. */
function scanTheirs(tree: BTree, ranges: readonly Range[]): number {
  let sum = 0;
  for (const [low, high] of ranges) {
    tree.forRange(low, high, false, (key, value) => {
      if (key[1] !== '') sum = (sum + value) | 0;
    });
  }
  return sum;
}

export const sorted: Suite = {
  name: 'sorted',
  subjects: ['grid', 'coordinates', 'places'],
  async measure(subject, { builds, pace }) {
    const { default: Tree }: BTreeModule = createRequire(import.meta.url)('sorted-btree');
    const columns = WORKLOADS[subject].columns();
    const ranges = rangesOf(columns);
    const compare = ownCopy(compareKeys);
    const theirs = keyed('sorted-btree', asTuple, () => new Tree(undefined, compare));
    const contenders = [
      theirs,
      ...builds.map(({ name, lib }) => keyed(name, asTuple, () => new lib.SortedMap())),
    ];
    const entrants = contenders.map((contender) => {
      const map = loopsOf(contender, columns.length).fill(columns);
      const scan = ownCopy(contender === theirs ? scanTheirs : scanOurs);
      return { name: contender.name, run: () => scan(map as never, ranges) };
    });
    return [
      ...(await setAndGet(contenders, columns, false, shorter(pace))),
      await compete(
        { measure: 'scan', isReading: true, operations: SCANS * SCAN_LENGTH, entrants },
        shorter(pace),
      ),
    ];
  },
};
