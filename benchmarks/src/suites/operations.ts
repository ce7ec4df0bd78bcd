import { typedComparer, warmLibrary } from '../contenders';
import { byJoining, byTuple, type Contender } from '../loops';
import {
  add,
  atMost,
  type Figures,
  geometricMean,
  loss,
  round,
  type Suite,
  sumBelow,
} from '../suite';
import { time, weigh } from '../timing';
import {
  absent,
  type Columns,
  DEFAULT_SIZE,
  keysOf,
  type Workload,
  type WorkloadName,
  workloadOf,
  WORKLOADS,
} from '../workloads';

type Side = 'typed' | 'joined';
type AnyMap = Map<unknown, number>;

interface Subject extends Contender<AnyMap> {
  create(): AnyMap;
  keyAt(keys: Columns, i: number): unknown;
  count(map: AnyMap, key: unknown): void;
  clone(map: AnyMap): AnyMap;
}

const increment = (count = 0): number => count + 1;

async function subjectOf(side: Side, workload: Workload): Promise<Subject> {
  if (side === 'joined') {
    return {
      ...byJoining<AnyMap>(workload, () => new Map()),
      create: () => new Map(),
      keyAt:
        workload.arity === 2
          ? ({ a, b }, i) => `${a[i]}|${b[i]}`
          : ({ a, b, c }, i) => `${a[i]}|${b[i]}|${c[i]}`,
      count: (map, key) => map.set(key, (map.get(key) ?? 0) + 1),
      clone: (map) => new Map(map),
    };
  }
  const lib = await warmLibrary();
  const comparer = typedComparer(lib, workload);
  type Ours = InstanceType<typeof lib.HashMap<unknown, number>>;
  const create = (): AnyMap => new lib.HashMap({ comparer });
  return {
    ...byTuple(workload, create),
    create,
    keyAt:
      workload.arity === 2 ? ({ a, b }, i) => [a[i], b[i]] : ({ a, b, c }, i) => [a[i], b[i], c[i]],
    count: (map, key) => (map as Ours).update(key, increment),
    clone: (map) => (map as Ours).clone(),
  };
}

async function otherOperations(side: Side, name: WorkloadName): Promise<Figures> {
  const workload = workloadOf(keysOf(name));
  const { size, inserts, lookups } = workload;
  const { create, keyAt, count, clone, fill, sum } = await subjectOf(side, workload);
  const full = fill(inserts);
  const missing = absent(lookups);
  const half = size >> 1;
  let map = full;
  const sumOf = (values: Iterable<number>): number => {
    let total = 0;
    for (const value of values) total = add(total, value);
    return total;
  };
  return {
    miss: time(size, 0, () => sum(full, missing)),
    update: time(2 * size, size, () => {
      const counts = create();
      for (let i = 0; i < size; i++) count(counts, keyAt(inserts, i));
      for (let i = 0; i < size; i++) count(counts, keyAt(lookups, i));
      return counts.size;
    }),
    delete: time(
      size,
      0,
      () => {
        for (let i = 0; i < size; i++) map.delete(keyAt(lookups, i));
        return map.size;
      },
      () => (map = clone(full)),
    ),
    churn: time(
      size,
      half,
      () => {
        for (let i = 0; i < size; i++) {
          map.delete(keyAt(inserts, i));
          map.set(keyAt(inserts, (i + half) % size), i);
        }
        return map.size;
      },
      () => {
        map = create();
        for (let i = 0; i < half; i++) map.set(keyAt(inserts, i), i);
      },
    ),
    values: time(size, sumBelow(size), () => sumOf(full.values())),
    entries: time(size, sumBelow(size), () => {
      let total = 0;
      for (const entry of full) if (entry[0]) total = add(total, entry[1]);
      return total;
    }),
    clone: time(size, size, () => clone(full).size),
  };
}

export const operations: Suite = {
  name: 'operations',
  title: 'Other operations',
  tasks: [otherOperations],
  run(runner) {
    const of = (side: Side, on: WorkloadName): Figures => runner.measure(otherOperations, side, on);
    const names = Object.keys(of('typed', 'grid'));
    const mean = (side: Side, op: string): number =>
      geometricMean(WORKLOADS.map((on) => of(side, on)[op]));
    const rows = names.map((op) => [
      op,
      ...WORKLOADS.map((on) => `${round(of('typed', on)[op])} / ${round(of('joined', on)[op])}`),
      mean('joined', op) / mean('typed', op),
    ]);
    const caption =
      'Nanoseconds for tuplekey / a joined-string `Map`. `update` counts each key twice, churn is one `delete` and one `set` at a steady size, and the last three are for one entry.';
    return {
      tables: [{ caption, rows: [['', ...WORKLOADS, 'speed ratio'], ...rows] }],
      targets: [],
      losses: names.flatMap((op) =>
        loss(`${op}, to joined (mean of the workloads)`, mean('typed', op), mean('joined', op)),
      ),
    };
  },
};

const TINY_MAPS = DEFAULT_SIZE;

async function fourEntries(side: Side): Promise<Figures> {
  const workload = workloadOf(keysOf('grid', 4 * TINY_MAPS));
  const { create, keyAt } = await subjectOf(side, workload);
  let maps: AnyMap[] = [];
  const build = (): number => {
    let sum = 0;
    for (let first = 0; first < workload.size; first += 4) {
      const map = create();
      for (let i = first; i < first + 4; i++) map.set(keyAt(workload.inserts, i), i);
      for (let i = first; i < first + 4; i++) sum = add(sum, map.get(keyAt(workload.inserts, i)));
      maps.push(map);
    }
    return sum;
  };
  const ns = time(TINY_MAPS, sumBelow(workload.size), build, () => (maps = []));
  maps = [];
  return { ns, bytes: weigh(build) / TINY_MAPS };
}

export const tinyMaps: Suite = {
  name: 'tiny',
  title: '100,000 maps of four entries',
  tasks: [fourEntries],
  run(runner) {
    const [ours, joined] = (['typed', 'joined'] as const).map((side) =>
      runner.measure(fourEntries, side),
    );
    const rows = [
      ['', 'ns', 'bytes'],
      ['typed', ours.ns, ours.bytes],
      ['joined', joined.ns, joined.bytes],
    ];
    return {
      tables: [{ caption: 'To make one map, set four pairs of numbers and get them.', rows }],
      targets: [
        atMost('Tiny maps: time over joined strings', ours.ns / joined.ns, 2),
        atMost('Tiny maps: memory over joined strings', ours.bytes / joined.bytes, 2),
      ],
      losses: loss('making and using a map of four entries, to joined', ours.ns, joined.ns),
    };
  },
};
