// What it costs a program to keep 100,000 entries in a file. The rival stores a Map as JSON.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { HashMap, MultiMap } from 'tuplekey';
import { openStore, save } from 'tuplekey/node';
import { times } from '../keys/random';
import { compareCosts } from '../method/weigh';
import { fromRoot } from '../paths';
import { type Comparison, OURS } from '../results';
import { median } from '../statistics';
import type { Suite } from './suite';

const NEW_PROCESS = 'new-process';
const SIZE = 100_000;
const CHANGES = 10_000;
const WARM_UP_ROUNDS = 3;

type Key = readonly [page: string, day: number];
const keyOf = (i: number): Key => [`/page/${i % 1000}`, Math.floor(i / 1000)];

interface Subject {
  readonly data: HashMap<Key, unknown> | MultiMap<Key, unknown>;
  /** The same entries, for JSON. */
  readonly native: Map<string, unknown>;
  add(i: number, value: unknown): void;
}

const SUBJECTS: Readonly<Record<string, () => Subject>> = {
  HashMap() {
    const [data, native] = [new HashMap<Key, unknown>(), new Map<string, unknown>()];
    for (let i = 0; i < SIZE; i++) native.set(keyOf(i).join('|'), i);
    return { data, native, add: (i, value) => data.set(keyOf(i), value) };
  },
  // Each key has four values.
  MultiMap() {
    const [data, native] = [new MultiMap<Key, unknown>(), new Map<string, unknown>()];
    for (let i = 0; i < SIZE; i += 4) {
      native.set(
        keyOf(i >> 2).join('|'),
        times(4, (j) => i + j),
      );
    }
    return { data, native, add: (i, value) => data.add(keyOf(i >> 2), value) };
  },
};

/** The nanoseconds until `start` returns. Whatever it has started is then awaited, untimed. */
async function blockedBy(start: () => unknown): Promise<number> {
  const before = performance.now();
  const started = start();
  const time = performance.now() - before;
  await started;
  return time * 1e6;
}

/** The longest turn of the event loop until `work` resolves, in nanoseconds. */
async function longestPause(work: Promise<void>): Promise<number> {
  let isDone = false;
  let longest = 0;
  const done = work.finally(() => (isDone = true));
  while (!isDone) {
    const before = performance.now();
    await turn();
    longest = Math.max(longest, performance.now() - before);
  }
  await done;
  return longest * 1e6;
}

/** Runs the jobs in turns, and compares the medians of the nanoseconds that they return. */
async function compareTimes(
  measure: string,
  jobs: Readonly<Record<string, () => number | Promise<number>>>,
  rounds: number,
  warmUp = WARM_UP_ROUNDS,
): Promise<Comparison> {
  const samples = Object.entries(jobs).map(([name, job]) => ({ name, job, costs: [] as number[] }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const { job, costs } of samples) costs.push(await job());
  }
  const medians = samples.map(({ name, costs }) => [name, median(costs.slice(warmUp))]);
  return compareCosts(measure, 'ns', Object.fromEntries(medians));
}

async function measureStore(name: string, folder: string, rounds: number): Promise<Comparison[]> {
  const { data, native, add } = SUBJECTS[name]();
  const store = await openStore(join(folder, 'store.tk'), { into: data });
  for (let i = 0; i < SIZE; i++) add(i, i);

  const burst = (): Promise<void> => {
    for (let i = 1; i < CHANGES; i++) void store.save();
    return store.save();
  };
  const call = await compareTimes(
    'call',
    {
      [OURS]: async () => (await blockedBy(burst)) / CHANGES,
      // Only the first call of a burst creates a promise and schedules the write.
      first: () => blockedBy(store.save),
      save: () => blockedBy(() => save(join(folder, 'other.tk'), data)),
    },
    rounds,
  );
  const pause = await compareTimes(
    'pause',
    {
      [OURS]: () => longestPause(store.save()),
      JSON: () => blockedBy(() => Buffer.from(JSON.stringify([...native]))),
    },
    rounds,
  );

  // Each write reads this getter once.
  let writes = 0;
  add(SIZE, {
    get writes() {
      return ++writes;
    },
  });
  for (let i = 0; i < CHANGES; i++) {
    add(i, -i);
    void store.save();
    // Let the first write start, so that the other changes arrive while it is running.
    if (i === 0) await turn();
  }
  await store.save();
  const counted = compareCosts('writes', 'writes', { [OURS]: writes });
  await store.close();
  return [call, pause, counted];
}

/** The nanoseconds that `timed` takes in a new process, after `setUp`. Both are source code. */
function inNewProcess(file: string, setUp: string, timed: string): number {
  const source = `
    import { readFile, writeFile } from 'node:fs/promises';
    import { HashMap } from 'tuplekey';
    import { load, save } from 'tuplekey/node';
    const [file, keyOf] = [${JSON.stringify(file)}, ${keyOf}];
    let map;
    ${setUp};
    const start = performance.now();
    ${timed};
    console.log((performance.now() - start) * 1e6);
    if (map.size !== ${SIZE}) throw new Error('The map has ' + map.size + ' entries.');`;
  const args = ['--input-type=module', '--eval', source];
  return Number(execFileSync(process.execPath, args, { cwd: fromRoot(''), encoding: 'utf8' }));
}

async function measureNewProcess(folder: string, rounds: number): Promise<Comparison[]> {
  const [ours, json] = ['map.tk', 'map.json'].map((name) => join(folder, name));
  const fill = (Class: string, key: string): string =>
    `map = new ${Class}(); for (let i = 0; i < ${SIZE}; i++) map.set(${key}, i)`;
  const [writeJson, readJson] = [
    'await writeFile(file, JSON.stringify([...map]))',
    "map = new Map(JSON.parse(await readFile(file, 'utf8')))",
  ];
  const savers = {
    [OURS]: () => inNewProcess(ours, fill('HashMap', 'keyOf(i)'), 'await save(file, map)'),
    JSON: () => inNewProcess(json, fill('Map', "keyOf(i).join('|')"), writeJson),
  };
  const loaders = {
    [OURS]: () => inNewProcess(ours, '', 'map = await load(file)'),
    JSON: () => inNewProcess(json, '', readJson),
  };
  return [
    await compareTimes('save', savers, rounds, 0),
    await compareTimes('load', loaders, rounds, 0),
  ];
}

export const stores: Suite = {
  name: 'stores',
  subjects: [...Object.keys(SUBJECTS), NEW_PROCESS],
  async measure(subject, { pace }) {
    const folder = mkdtempSync(join(tmpdir(), 'tuplekey-bench-'));
    const rounds = Math.min(pace.minRounds, 7);
    try {
      if (subject === NEW_PROCESS) return await measureNewProcess(folder, rounds);
      return await measureStore(subject, folder, rounds);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
