// RedisMap against the client that it is given. The servers are on this machine, so no network
// hides what the map adds.
import { RedisMap } from 'tuplekey/redis';
import { hasRedis, RedisServer, startCluster } from '../../../tools/testing/redis-servers';
import { type Bare, BARE_CLIENTS } from '../contenders/bare-redis';
import { flights } from '../keys/datasets';
import { times } from '../keys/random';
import { competeAsync } from '../method/async-contest';
import type { Pace } from '../method/contest';
import { compareBytes } from '../method/weigh';
import { type Comparison, OURS } from '../results';
import { shorter, type Suite } from './suite';

type Key = [origin: string, destination: string, row: number];
type Value = { delay: number; date: string };
type Entry = [Key, Value];

const CALLS = 300;
const BULK = 3000;
/** The length of the bare client's pipelines, and of our batches. */
const BATCH = 1000;
/** How many calls are under way at once in a busy server. */
const CROWD = 50;
const MILLION = 1_000_000;

const joined = (key: Key): string => `bare:${key.join('|')}`;
const parsed = (text: unknown): Value => JSON.parse(text as string);
const total = (values: (Value | undefined)[]): number =>
  values.reduce((sum, value) => sum + value!.delay, 0);

/** Gives `items` to `step` in slices of `size`, one after another. */
async function inSlices<T, R>(
  items: T[],
  size: number,
  step: (slice: T[]) => Promise<R[]>,
): Promise<R[]> {
  const results: R[] = [];
  for (let i = 0; i < items.length; i += size) {
    results.push(...(await step(items.slice(i, i + size))));
  }
  return results;
}

async function rates(bare: Bare, pace: Pace): Promise<Comparison[]> {
  const map = new RedisMap<Key, Value>(bare.client, { name: 'ours' });
  const rows = flights();
  const entries = times(BULK, (i): Entry => {
    const { origin, destination, delay, date } = rows[i];
    return [[origin, destination, i], { delay, date }];
  });
  const results: Comparison[] = [];

  /** Times writing and then reading `some`. The reads check the writes. */
  async function compare(
    [writing, reading]: string[],
    some: Entry[],
    writers: Record<string, () => Promise<unknown>>,
    readers: Record<string, () => Promise<(Value | undefined)[]>>,
  ): Promise<void> {
    const answering = <T>(jobs: Record<string, () => Promise<T>>, answer: (result: T) => unknown) =>
      Object.fromEntries(
        Object.entries(jobs).map(([name, job]) => [name, () => job().then(answer)]),
      );
    const operations = some.length;
    const expected = total(some.map(([, value]) => value));
    results.push(
      await competeAsync(
        { measure: writing, operations, expected },
        answering(writers, () => expected),
        pace,
      ),
      await competeAsync(
        { measure: reading, operations, expected },
        answering(readers, total),
        pace,
      ),
    );
  }

  const keys = entries.map(([key]) => key);
  await compare(
    ['setAll', 'getMany'],
    entries,
    {
      [OURS]: () => map.setAll(entries),
      bare: () =>
        inSlices(entries, BATCH, async (slice) => [
          await bare.setMany(slice.map(([key, value]) => [joined(key), JSON.stringify(value)])),
        ]),
    },
    {
      [OURS]: () => map.getMany(keys),
      bare: () =>
        inSlices(keys, BATCH, async (slice) => (await bare.getMany(slice.map(joined))).map(parsed)),
    },
  );
  // Sequential calls run last, because they are too few to get the code optimized on their own.
  for (const [suffix, crowd, count] of [
    [`*${CROWD}`, CROWD, BULK],
    ['', 1, CALLS],
  ] as const) {
    const some = entries.slice(0, count);
    const each =
      <R>(call: (entry: Entry) => Promise<R>) =>
      () =>
        inSlices(some, crowd, (slice) => Promise.all(slice.map(call)));
    await compare(
      [`set${suffix}`, `get${suffix}`],
      some,
      {
        [OURS]: each(([key, value]) => map.set(key, value)),
        bare: each(([key, value]) => bare.set(joined(key), JSON.stringify(value))),
      },
      {
        [OURS]: each(([key]) => map.get(key)),
        bare: each(([key]) => bare.get(joined(key)).then(parsed)),
      },
    );
  }
  return results;
}

/**
 * The most bytes that each bulk call holds over a million entries. getMany's include its result.
 */
async function peaks({ client }: Bare): Promise<Comparison[]> {
  const map = new RedisMap<number[], number>(client, { name: 'million' });
  const held = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const start = held();
  let peak = 0;
  function* rows<T>(make: (i: number) => T): Generator<T> {
    peak = 0;
    for (let i = 0; i < MILLION; i++) {
      // Memory is sampled at the end of a batch, when the most is held.
      if ((i + 1) % (MILLION / 10) === 0) peak = Math.max(peak, held() - start);
      yield make(i);
    }
  }
  await map.setAll(rows((i): [number[], number] => [[i >> 10, i & 1023], i]));
  const writing = compareBytes('setAll peak', { [OURS]: peak });
  const values = await map.getMany(rows((i) => [i >> 10, i & 1023]));
  if (values.length !== MILLION || values.some((value, i) => value !== i)) {
    throw new Error('getMany changed entries.');
  }
  return [writing, compareBytes('getMany peak', { [OURS]: peak })];
}

export const redis: Suite = {
  name: 'redis',
  subjects: [...Object.keys(BARE_CLIENTS), 'million'],
  slowSubjects: ['million'],
  async measure(subject, { pace }) {
    if (!hasRedis()) {
      console.error(`  ${subject} is skipped, because redis-server is not installed.`);
      return [];
    }
    const servers = subject.endsWith('cluster')
      ? await startCluster()
      : [await RedisServer.start()];
    let bare: Bare | undefined;
    try {
      bare = await BARE_CLIENTS[subject === 'million' ? 'redis' : subject](servers[0].port);
      return await (subject === 'million' ? peaks(bare) : rates(bare, shorter(pace)));
    } finally {
      bare?.close();
      await Promise.all(servers.map((server) => server.stop()));
    }
  },
};
