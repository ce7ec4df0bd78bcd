// SortedSet against SortedMap, and as a priority queue against a binary heap.
import { permutation, randomInts, times } from '../keys/random';
import type { Library } from '../method/builds';
import { compete, type Pace } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { compareBytes, weigh } from '../method/weigh';
import { type Comparison, OURS } from '../results';
import { shorter, type Suite } from './suite';

const SIZE = 50_000;
const QUEUE_LENGTH = 10_000;

type Pair = [number, number];
interface Keyed {
  readonly size: number;
  has(key: Pair): boolean;
}

function fillSet({ SortedSet }: Library, ids: readonly number[]): Keyed {
  const set = new SortedSet<Pair>();
  for (const id of ids) set.add([id >> 8, id & 255]);
  return set;
}

function fillMap({ SortedMap }: Library, ids: readonly number[]): Keyed {
  const map = new SortedMap<Pair, boolean>();
  for (const id of ids) map.set([id >> 8, id & 255], true);
  return map;
}

function countFound(keyed: Keyed, ids: readonly number[]): number {
  let count = 0;
  for (const id of ids) if (keyed.has([id >> 8, id & 255])) count++;
  return count;
}

async function againstMap(lib: Library, pace: Pace): Promise<Comparison[]> {
  const [ids, asked] = [permutation(SIZE, 1), permutation(SIZE, 2)];
  const sides = [
    { name: OURS, fill: () => fillSet(lib, ids) },
    { name: 'SortedMap', fill: () => fillMap(lib, ids) },
  ];
  const adders = sides.map(({ name, fill }) => ({ name, run: () => fill().size }));
  const finders = sides.map(({ name, fill }) => {
    const [keyed, count] = [fill(), ownCopy(countFound)];
    return { name, run: () => count(keyed, asked) };
  });
  const contest = { operations: SIZE, expected: SIZE };
  return [
    await compete({ ...contest, measure: 'add', entrants: adders }, pace),
    await compete({ ...contest, measure: 'has', isReading: true, entrants: finders }, pace),
    compareBytes(
      'bytes',
      Object.fromEntries(sides.map(({ name, fill }) => [name, weigh(fill, 4) / SIZE])),
    ),
  ];
}

/** A binary heap of `[priority, serial]`, with the two methods that the job uses. */
class Heap {
  private readonly items: Pair[] = [];

  add(item: Pair): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && isBefore(item, items[(at - 1) >> 1]); at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
    }
    items[at] = item;
  }

  popFirst(): Pair | undefined {
    const { items } = this;
    const [first] = items;
    const item = items.pop()!;
    if (items.length === 0) return first;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && isBefore(items[child + 1], items[child])) child++;
      if (!isBefore(items[child], item)) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
    return first;
  }
}

function isBefore(a: Pair, b: Pair): boolean {
  return a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);
}

/** Simulates events: once the queue is full, the earliest event schedules the next one. */
function simulate(
  queue: Pick<Heap, 'add' | 'popFirst'>,
  delays: readonly number[],
  length: number,
): number {
  let now = 0;
  for (let serial = 0; serial < delays.length; serial++) {
    if (serial >= length) now = queue.popFirst()![0];
    queue.add([now + delays[serial], serial]);
  }
  return now;
}

function againstHeap({ SortedSet }: Library, pace: Pace): Promise<Comparison> {
  const random = randomInts();
  const delays = times(SIZE, () => random(100_000));
  const queues = { [OURS]: () => new SortedSet<Pair>(), heap: () => new Heap() };
  const entrants = Object.entries(queues).map(([name, create]) => {
    const run = ownCopy(simulate);
    return { name, run: () => run(create(), delays, QUEUE_LENGTH) };
  });
  return compete({ measure: 'queue', operations: SIZE, entrants }, pace);
}

export const sortedSet: Suite = {
  name: 'sorted-set',
  subjects: ['pairs'],
  async measure(_subject, { builds: [{ lib }], pace }) {
    return [...(await againstMap(lib, shorter(pace))), await againstHeap(lib, shorter(pace))];
  },
};
