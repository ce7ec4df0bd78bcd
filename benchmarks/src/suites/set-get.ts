import { type ContenderName, CONTENDERS } from '../contenders';
import type { Contender } from '../loops';
import {
  IS_QUICK,
  atLeast,
  atMost,
  type Figures,
  geometricMean,
  loss,
  round,
  type Runner,
  type Suite,
  sumBelow,
  type Table,
} from '../suite';
import { time, weigh } from '../timing';
import {
  DEFAULT_SIZE,
  keysOf,
  range,
  type Workload,
  type WorkloadName,
  workloadOf,
  WORKLOADS,
} from '../workloads';

const LIBRARIES = ['immutable', 'effect', 'thi.ng', 'many-keys-map', 'array-keyed-map'] as const;
const TEXT_WORKLOADS = ['flights', 'places', 'uuid'] as const;
const OPERATIONS = ['set', 'get'] as const;

export function timeContender(contender: Contender, { size, inserts, lookups }: Workload): Figures {
  // A small map is filled many times over, so that a sample outlasts the clock's noise.
  const repeats = Math.ceil(20_000 / size);
  let map: unknown;
  const set = time(
    size * repeats,
    repeats,
    () => {
      let done = 0;
      for (; done < repeats; done++) map = contender.fill(inserts);
      return done;
    },
    () => (map = undefined),
  );
  const get = time(size * repeats, sumBelow(size) * repeats, () => {
    let sum = 0;
    for (let i = 0; i < repeats; i++) sum += contender.sum(map, lookups);
    return sum;
  });
  return { set, get };
}

export async function setAndGet(
  name: ContenderName,
  keys: WorkloadName,
  size: number,
): Promise<Figures> {
  const workload = workloadOf(keysOf(keys, size));
  const make: (workload: Workload) => Contender | Promise<Contender> = CONTENDERS[name];
  const contender = await make(workload);
  const times = timeContender(contender, workload);
  // Several small maps are weighed together, or the compiler's own garbage would show.
  const copies = Math.ceil((3 * DEFAULT_SIZE) / workload.size);
  const bytes =
    weigh(() => range(copies).map(() => contender.fill(workload.inserts))) /
    (copies * workload.size);
  return { ...times, bytes };
}

function figures(runner: Runner, name: ContenderName, workload: WorkloadName): Figures {
  return runner.measure(setAndGet, name, workload, DEFAULT_SIZE);
}

/** How many times as long `slow` takes as `fast`, as a geometric mean. */
function ratio(
  runner: Runner,
  operation: string,
  slow: ContenderName,
  fast: ContenderName,
  workloads: readonly WorkloadName[] = WORKLOADS,
): number {
  const of = (name: ContenderName, on: WorkloadName): number =>
    figures(runner, name, on)[operation];
  return geometricMean(workloads.map((on) => of(slow, on) / of(fast, on)));
}

function table(runner: Runner, names: readonly ContenderName[]): Table {
  const cell = (name: ContenderName, on: WorkloadName): string => {
    if (name === 'caseInsensitive' && !TEXT_WORKLOADS.some((text) => text === on)) return '';
    const { set, get, bytes } = figures(runner, name, on);
    return `${round(set)} / ${round(get)}, ${round(bytes)}`;
  };
  return {
    caption: 'Nanoseconds for `set` / `get`, then bytes an entry.',
    rows: [
      ['', ...WORKLOADS],
      ...names.map((name) => [name, ...WORKLOADS.map((on) => cell(name, on))]),
    ],
  };
}

function losses(runner: Runner, rivals: readonly ContenderName[]): string[] {
  return rivals.flatMap((rival) =>
    WORKLOADS.flatMap((on) =>
      OPERATIONS.flatMap((op) =>
        loss(
          `\`${op}\` on ${on}, to ${rival}`,
          figures(runner, 'typed', on)[op],
          figures(runner, rival, on)[op],
        ),
      ),
    ),
  );
}

function bars(runner: Runner, names: readonly ContenderName[]) {
  return names.map((name) => ({
    name,
    set: ratio(runner, 'set', 'joined', name),
    get: ratio(runner, 'get', 'joined', name),
    isOurs: name === 'typed' || name === 'default',
  }));
}

export const workarounds: Suite = {
  name: 'workarounds',
  title: 'Against hand-written workarounds',
  tasks: [setAndGet],
  run(runner) {
    const names = ['typed', 'default', 'nested', 'joined', 'JSON'] as const;
    const worst = (op: string, rival: ContenderName, among: readonly WorkloadName[]): number =>
      Math.min(...among.map((on) => ratio(runner, op, rival, 'typed', [on])));
    const heaviest = (...among: WorkloadName[]): number =>
      Math.max(...among.map((on) => figures(runner, 'typed', on).bytes));
    return {
      tables: [table(runner, names)],
      targets: [
        ...OPERATIONS.flatMap((op) => [
          atLeast(`\`${op}\`: speed over joined strings`, ratio(runner, op, 'joined', 'typed'), 4),
          atLeast(`\`${op}\`: the same, on the worst workload`, worst(op, 'joined', WORKLOADS), 1),
          atLeast(`\`${op}\`: speed over nested maps`, ratio(runner, op, 'nested', 'typed'), 1.5),
          atLeast(
            `\`${op}\`: the same, on the worst but uuid`,
            worst(op, 'nested', WORKLOADS.slice(0, 4)),
            1,
          ),
          atLeast(`\`${op}\`: the same, on uuid`, worst(op, 'nested', ['uuid']), 0.7),
          atMost(
            `\`${op}\`: default comparer's time over typed`,
            ratio(runner, op, 'default', 'typed'),
            1.5,
          ),
        ]),
        atMost('Bytes an entry, two parts', heaviest('grid', 'uuid'), 48),
        atMost('Bytes an entry, three parts', heaviest('sparse', 'flights', 'places'), 56),
      ],
      bars: bars(runner, names),
      losses: losses(runner, ['nested', 'joined']),
    };
  },
};

export const libraries: Suite = {
  name: 'libraries',
  title: 'Against other libraries',
  tasks: [setAndGet],
  run(runner) {
    const overFastest = (op: string, on: WorkloadName): number =>
      Math.min(...LIBRARIES.map((name) => ratio(runner, op, name, 'typed', [on])));
    return {
      tables: [table(runner, ['typed', 'plug-in', ...LIBRARIES])],
      targets: OPERATIONS.flatMap((op) => [
        atLeast(
          `\`${op}\`: speed over the fastest library on each workload`,
          geometricMean(WORKLOADS.map((on) => overFastest(op, on))),
          4,
        ),
        atLeast(
          `\`${op}\`: a plug-in's speed over thi.ng`,
          ratio(runner, op, 'thi.ng', 'plug-in'),
          3,
        ),
      ]),
      bars: bars(runner, LIBRARIES),
      losses: losses(runner, LIBRARIES),
    };
  },
};

export const keyKinds: Suite = {
  name: 'keys',
  title: 'Other kinds of key',
  tasks: [setAndGet],
  run: (runner) => ({
    tables: [
      table(runner, ['typed', 'record', 'caseInsensitive', 'default, objects', 'JSON, objects']),
    ],
    targets: OPERATIONS.flatMap((op) => [
      atMost(
        `\`${op}\`: \`record\`'s time over a tuple's`,
        ratio(runner, op, 'record', 'typed'),
        1.5,
      ),
      atMost(
        `\`${op}\`: \`caseInsensitive\`'s time over \`string\`'s`,
        ratio(runner, op, 'caseInsensitive', 'typed', TEXT_WORKLOADS),
        1.5,
      ),
      atLeast(
        `\`${op}\`: plain objects' speed over \`JSON.stringify\``,
        ratio(runner, op, 'JSON, objects', 'default, objects'),
        2,
      ),
    ]),
  }),
};

export const growth: Suite = {
  name: 'growth',
  title: 'From 1,000 to 10,000,000 entries',
  tasks: [setAndGet],
  run(runner) {
    const names = ['typed', 'nested', 'joined'] as const;
    const sizes = IS_QUICK ? [1e3, DEFAULT_SIZE] : [1e3, 1e5, 1e6, 1e7];
    const cases = (['grid', 'sparse', 'uuid'] as const).flatMap((on) =>
      sizes
        .filter((size) => size < 1e7 || on === 'grid')
        .map((size) => ({
          label: `${on}, ${round(size)}`,
          all: names.map((name) => runner.measure(setAndGet, name, on, size)),
        })),
    );
    const rows = cases.map(({ label, all }) => [
      label,
      ...all.map(({ set, get }) => `${round(set)} / ${round(get)}`),
    ]);
    return {
      tables: [{ caption: 'Nanoseconds for `set` / `get`.', rows: [['', ...names], ...rows] }],
      targets: [],
      losses: cases
        .filter(({ label }) => !label.endsWith(` ${round(DEFAULT_SIZE)}`))
        .flatMap(({ label, all: [typed, ...rivals] }) =>
          rivals.flatMap((rival, i) =>
            OPERATIONS.flatMap((op) =>
              loss(`\`${op}\` on ${label}, to ${names[i + 1]}`, typed[op], rival[op]),
            ),
          ),
        ),
    };
  },
};
