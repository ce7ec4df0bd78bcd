import { createRequire } from 'node:module';
import { typedComparer, warmLibrary } from '../contenders';
import { byTuple } from '../loops';
import {
  IS_QUICK,
  add,
  atLeast,
  atMost,
  type Figures,
  geometricMean,
  loss,
  round,
  type Suite,
} from '../suite';
import { time } from '../timing';
import {
  type Key,
  keysOf,
  randomInts,
  range,
  type WorkloadName,
  workloadOf,
  WORKLOADS,
} from '../workloads';
import { timeContender } from './set-get';

const { default: BTree }: typeof import('sorted-btree') = createRequire(import.meta.url)(
  'sorted-btree',
);

const SCAN_LENGTH = 100;
const SCANS = 1000;

function compareKeys(a: Key, b: Key): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0;
}

/** Times scans of SCAN_LENGTH entries from random keys, for one entry. `scan` sums the values. */
function timeScans(keys: Key[], scan: (low: Key, high: Key) => number): number {
  const inOrder = range(keys.length).sort((i, j) => compareKeys(keys[i], keys[j]));
  const random = randomInts();
  const starts = range(SCANS).map(() => random(keys.length - SCAN_LENGTH));
  const expected = starts
    .flatMap((at) => inOrder.slice(at, at + SCAN_LENGTH))
    .reduce((a, b) => add(a, b));
  return time(SCANS * SCAN_LENGTH, expected, () =>
    starts.reduce(
      (sum, at) => add(sum, scan(keys[inOrder[at]], keys[inOrder[at + SCAN_LENGTH]])),
      0,
    ),
  );
}

async function sortedMap(name: WorkloadName): Promise<Figures> {
  const keys = keysOf(name);
  const workload = workloadOf(keys);
  const lib = await warmLibrary();
  const comparer = typedComparer(lib, workload);
  const contender = byTuple(workload, () => new lib.SortedMap<Key, number>({ comparer }));
  const map = contender.fill(workload.inserts);
  const scan = timeScans(keys, (gte, lt) => {
    let sum = 0;
    for (const entry of map.range({ gte, lt })) if (entry[0][1] !== '') sum = add(sum, entry[1]);
    return sum;
  });
  return { ...timeContender(contender, workload), scan };
}

function sortedBTree(name: WorkloadName): Figures {
  const keys = keysOf(name);
  const workload = workloadOf(keys);
  const contender = byTuple(workload, () => new BTree<Key, number>(undefined, compareKeys));
  const map = contender.fill(workload.inserts);
  const scan = timeScans(keys, (low, high) => {
    let sum = 0;
    map.forRange(low, high, false, (key, value) => {
      if (key[1] !== '') sum = add(sum, value);
    });
    return sum;
  });
  const iterate = timeScans(keys, (low, high) => {
    let sum = 0;
    for (const entry of map.entries(low)) {
      if (compareKeys(entry[0], high) >= 0) break;
      sum = add(sum, entry[1]);
    }
    return sum;
  });
  return { ...timeContender(contender, workload), scan, iterate };
}

export const sorted: Suite = {
  name: 'sorted',
  title: 'SortedMap',
  tasks: [sortedMap, sortedBTree],
  run(runner) {
    const operations = ['set', 'get', 'scan'];
    const ours = WORKLOADS.map((on) => runner.measure(sortedMap, on));
    const theirs = WORKLOADS.map((on) => runner.measure(sortedBTree, on));
    const mean = (all: Figures[], op: string): number => geometricMean(all.map((each) => each[op]));
    const cells = (all: Figures[]): string[] =>
      all.map((each) => operations.map((op) => round(each[op])).join(' / '));
    return {
      tables: [
        {
          caption: `Nanoseconds for \`set\` / \`get\` / one entry of a range of ${SCAN_LENGTH}, with its key and value read. sorted-btree scans through its \`forRange\` callback.`,
          rows: [
            ['', ...WORKLOADS],
            ['SortedMap', ...cells(ours)],
            ['sorted-btree', ...cells(theirs)],
            ['sorted-btree, scan by iterator', ...theirs.map((each) => each.iterate)],
          ],
        },
      ],
      targets: operations.map((op) =>
        atLeast(
          `\`SortedMap\` ${op}: speed over sorted-btree`,
          mean(theirs, op) / mean(ours, op),
          1,
        ),
      ),
      losses: operations.flatMap((op) =>
        loss(
          `\`SortedMap\` ${op}, to sorted-btree (mean of the workloads)`,
          mean(ours, op),
          mean(theirs, op),
        ),
      ),
    };
  },
};

async function orderedGet(name: WorkloadName): Promise<Figures> {
  const workload = workloadOf(keysOf(name));
  const lib = await warmLibrary();
  const comparer = typedComparer(lib, workload);
  const getOf = (create: () => Map<Key, number>): number =>
    timeContender(byTuple(workload, create), workload).get;
  return {
    ordered: getOf(() => new lib.OrderedMap({ comparer })),
    hashed: getOf(() => new lib.HashMap({ comparer })),
  };
}

const EDITS = 5000;

async function positions(size: number): Promise<Figures> {
  const { OrderedMap } = await warmLibrary();
  const map = new OrderedMap<Key, number>(range(size).map((i) => [[i, 0], i]));
  const random = randomInts();
  const places = range(EDITS).map(() => random(size));
  const grow = (): number => {
    if (map.size === size) places.forEach((at, i) => map.insertAt(at, [i, 1], i));
    return map.size;
  };
  const shrink = (): number => {
    for (let i = EDITS - 1; map.size > size; i--) map.deleteAt(places[i]);
    return map.size;
  };
  const expected = places.reduce((a, b) => add(a, b));
  return {
    indexOf: time(EDITS, expected, () =>
      places.reduce((sum, at) => add(sum, map.indexOf([at, 0])), 0),
    ),
    insertAt: time(EDITS, size + EDITS, grow, shrink),
    deleteAt: time(EDITS, size, shrink, grow),
  };
}

export const ordered: Suite = {
  name: 'ordered',
  title: 'OrderedMap',
  tasks: [orderedGet, positions],
  run(runner) {
    const sizes = IS_QUICK ? [1e4, 1e5] : [1e4, 1e5, 1e6];
    const all = sizes.map((size) => runner.measure(positions, size));
    const operations = Object.keys(all[0]);
    const gets = WORKLOADS.map((on) => runner.measure(orderedGet, on));
    const growth = Math.max(...operations.map((op) => all.at(-1)![op] / all[0][op]));
    return {
      tables: [
        {
          caption:
            'Nanoseconds at random positions, by size. A linear cost would grow tenfold a column.',
          rows: [['', ...sizes], ...operations.map((op) => [op, ...all.map((each) => each[op])])],
        },
      ],
      targets: [
        atMost(
          "`OrderedMap.get`: time over `HashMap`'s",
          geometricMean(gets.map((each) => each.ordered / each.hashed)),
          1.3,
        ),
        atMost('`OrderedMap` positions: time at the largest size over the smallest', growth, 10),
      ],
    };
  },
};
