import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import v8 from 'node:v8';
import { typedComparer, warmLibrary } from '../contenders';
import { byJoining, byTuple, type Contender } from '../loops';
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
import { heldBytes, time, weigh } from '../timing';
import { keysOf, type Workload, type WorkloadName, workloadOf, WORKLOADS } from '../workloads';

const ROUTES = ['tuplekey', 'JSON', 'v8.serialize'] as const;
type RouteName = (typeof ROUTES)[number];
type AnyMap = Map<unknown, number>;

/** A way from a map to bytes, and back to a usable map. */
interface Route extends Contender<AnyMap> {
  write(map: AnyMap): Uint8Array;
  read(bytes: Uint8Array): AnyMap;
}

async function routeOf(name: RouteName, workload: Workload): Promise<Route> {
  if (name !== 'tuplekey') {
    const joined = byJoining<AnyMap>(workload, () => new Map());
    if (name === 'v8.serialize') return { ...joined, write: v8.serialize, read: v8.deserialize };
    return {
      ...joined,
      write: (map) => Buffer.from(JSON.stringify([...map])),
      read: (bytes) => new Map(JSON.parse((bytes as Buffer).toString())),
    };
  }
  const lib = await warmLibrary();
  const comparer = typedComparer(lib, workload);
  // As in a real program, the snapshot code has met other keys and values before.
  const others = [
    (i: number) => [{ id: i, tag: `é${i % 9}` }, [new Date(i), i / 3, undefined]],
    (i: number) => [[`a${i}`, i, i % 2 === 0], { name: `n${i}`, tags: new Set([i]) }],
    (i: number) => [i % 2 ? `${i}` : BigInt(i), `value ${i % 50}`],
  ];
  for (const entryOf of others) {
    const entries = Array.from({ length: 3000 }, (_, i) => entryOf(i) as [unknown, unknown]);
    lib.deserialize(lib.serialize(new lib.HashMap(entries)));
  }
  type Ours = InstanceType<typeof lib.HashMap<unknown, number>>;
  return {
    ...byTuple<AnyMap>(workload, () => new lib.HashMap({ comparer })),
    write: (map) => lib.serialize(map as Ours),
    read: (bytes) => lib.deserialize<Ours>(bytes),
  };
}

async function writeAndRead(name: RouteName, keys: WorkloadName): Promise<Figures> {
  const workload = workloadOf(keysOf(keys));
  const { size } = workload;
  const route = await routeOf(name, workload);
  const map = route.fill(workload.inserts);
  const bytes = route.write(map);
  if (route.sum(route.read(bytes), workload.lookups) !== sumBelow(size)) {
    throw new Error(`${name} did not give the entries back.`);
  }
  return {
    write: time(size, bytes.length, () => route.write(map).length),
    read: time(size, size, () => route.read(bytes).size),
    bytes: bytes.length / size,
  };
}

const MEGABYTE = 1e6;

/** How many chunks pass between two weighings. Each costs a full garbage collection. */
function weighingInterval(size: number): number {
  return Math.ceil(size / 8192 / 6);
}

async function peakMemory(size: number): Promise<Figures> {
  const { HashMap, number, tuple } = await import('tuplekey');
  const { load, save } = await import('tuplekey/node');
  const folder = mkdtempSync(join(tmpdir(), 'tuplekey-bench-'));
  const file = join(folder, 'grid.tk');

  /** The most megabytes alive during `work`, beyond those alive before it. */
  async function peakOf(work: (onProgress: () => void) => Promise<unknown>): Promise<number> {
    const start = heldBytes();
    let peak = 0;
    let calls = 0;
    const weighNow = (): void => void (peak = Math.max(peak, heldBytes() - start));
    const result = await work(() => calls++ % weighingInterval(size) === 0 && weighNow());
    weighNow();
    if ((result as { size: number }).size !== size) throw new Error('Entries were lost.');
    return peak / MEGABYTE;
  }

  async function saveGrid(): Promise<Figures> {
    const map = new HashMap<[number, number], number>({ comparer: tuple(number, number) });
    const collection = weigh(() => {
      for (let i = 0; i < size; i++) map.set([i % 4096, i >> 12], i);
    });
    const saving = await peakOf((onProgress) => save(file, map, { onProgress }).then(() => map));
    return { collection: collection / MEGABYTE, save: saving };
  }

  try {
    const saved = await saveGrid();
    const loading = await peakOf((onProgress) => load(file, { onProgress }));
    return { ...saved, load: loading, file: statSync(file).size / MEGABYTE };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function memoryTable(runs: readonly (readonly [number, Figures])[]): Table {
  return {
    caption:
      'Peak live megabytes on a grid, weighed between chunks. `save` is beyond the collection, and includes its one shallow copy. `load` includes the collection it builds.',
    rows: [
      ['entries', 'file', 'collection', '`save`', '`load`'],
      ...runs.map(([size, at]) => [round(size), at.file, at.collection, at.save, at.load]),
    ],
  };
}

function run(runner: Runner): ReturnType<Suite['run']> {
  const of = (name: RouteName, on: WorkloadName): Figures => runner.measure(writeAndRead, name, on);
  const overJson = (figure: string): number =>
    geometricMean(WORKLOADS.map((on) => of('tuplekey', on)[figure] / of('JSON', on)[figure]));
  const cell = ({ write, read, bytes }: Figures): string =>
    `${round(write)} / ${round(read)}, ${round(bytes)}`;
  const routes = IS_QUICK ? ROUTES.slice(0, 2) : ROUTES;
  const rows = routes.map((name) => [name, ...WORKLOADS.map((on) => cell(of(name, on)))]);
  const sizes = IS_QUICK ? [1e6] : [1e6, 1e7];
  const memory = sizes.map((size) => [size, runner.measure(peakMemory, size)] as const);
  const beyond = (figure: string): number =>
    Math.max(0, ...memory.map(([, at]) => at[figure] - at.collection));
  const caption =
    'Nanoseconds an entry to write bytes / to read them back to a usable map, then bytes an entry. JSON and `v8.serialize` store a `Map` with joined-string keys.';
  return {
    tables: [{ caption, rows: [['', ...WORKLOADS], ...rows] }, memoryTable(memory)],
    targets: [
      atLeast('Snapshots: writing speed over JSON', 1 / overJson('write'), 2),
      atLeast('Snapshots: reading speed over JSON', 1 / overJson('read'), 2),
      atMost('Snapshots: bytes over JSON', overJson('bytes'), 0.65),
      atMost('`save`: megabytes beyond the collection and one copy', beyond('save'), 16),
      atMost('`load`: megabytes beyond the collection', beyond('load'), 16),
    ],
    losses: routes
      .slice(1)
      .flatMap((rival) =>
        WORKLOADS.flatMap((on) =>
          ['write', 'read'].flatMap((op) =>
            loss(`snapshot ${op} on ${on}, to ${rival}`, of('tuplekey', on)[op], of(rival, on)[op]),
          ),
        ),
      ),
  };
}

export const snapshots: Suite = {
  name: 'snapshots',
  title: 'Snapshots',
  tasks: [writeAndRead, peakMemory],
  run,
};
