// The project's own goals. They are printed for whoever is tuning, and stay off the page.
import { LIBRARIES } from '../contenders/libraries';
import { COMPARER_JOBS } from '../keys/comparer-jobs';
import { variantOf } from '../keys/workloads';
import {
  AGAINST,
  browserLeads,
  BY_HAND,
  ESFX,
  OURS,
  ratios,
  type Result,
  type Run,
  select,
} from '../results';
import { geometricMean, mean } from '../statistics';
import { MEMOIZERS, SIZED } from '../suites/caches';
import { EVERYDAY_JOBS } from '../suites/everyday';
import { SMALL_BOARD } from '../suites/sorted-index';
import { UNDISTURBED } from '../suites/steadiness';

export interface Target {
  readonly label: string;
  readonly value: number;
  readonly bound: 'at least' | 'at most';
  readonly goal: number;
}

function atLeast(goal: number, label: string, value: number): Target {
  return { label, value, bound: 'at least', goal };
}

function atMost(goal: number, label: string, value: number): Target {
  return { label, value, bound: 'at most', goal };
}

function lead(results: readonly Result[], ...rivals: string[]): number {
  return geometricMean(ratios(results, ...rivals));
}

function worstLead(results: readonly Result[], rival: string): number {
  return results.length > 0 ? Math.min(...ratios(results, rival)) : NaN;
}

function hasReusedLongText({ subject }: Result): boolean {
  const { workload, isParsed } = variantOf(subject);
  return workload.text === 'long' && !isParsed;
}

function setGetTargets(run: Run, measure: string): Target[] {
  const all = select(run, 'set-get', measure);
  const long = all.filter(hasReusedLongText);
  const rest = all.filter((result) => !hasReusedLongText(result));
  const leadAt = (size: string): number =>
    lead(
      select(run, 'scale', measure).filter(({ subject }) => subject === size),
      'joined',
    );
  return [
    atLeast(4, 'speed over joined strings', lead(all, 'joined')),
    atLeast(1.5, 'speed over nested Maps', lead(all, 'nested')),
    atLeast(0.8, 'the same at worst, but for reused long strings', worstLead(rest, 'nested')),
    atLeast(0.6, 'the same at worst, on reused long strings', worstLead(long, 'nested')),
    atLeast(3, 'speed over the fastest library on each workload', lead(all, ...LIBRARIES)),
    atMost(1.1, "a typed tuple's time over a plain one's", lead(all, 'tuple')),
    atMost(1.3, "a record's time over a plain tuple's", lead(all, 'record')),
    atLeast(
      1.3,
      "plain objects' speed over joined strings",
      lead(all, 'joined') / lead(all, 'objects'),
    ),
    atLeast(
      1,
      'lead over joined strings at 10,000,000 over that at 100,000',
      leadAt('10000000') / leadAt('100000'),
    ),
  ].map((target) => ({ ...target, label: `${measure}: ${target.label}` }));
}

function comparerTargets(run: Run): Target[] {
  const jobs = select(run, 'comparers');
  const ofParts = jobs.filter(({ subject }) => !COMPARER_JOBS[subject].isOnePart);
  const plugIn = jobs.filter(({ subject }) => subject === 'plug-in');
  return [
    atLeast(1.3, 'speed over keys written by hand', lead(jobs, BY_HAND)),
    atLeast(0.5, 'the same at worst', worstLead(jobs, BY_HAND)),
    atLeast(1, 'the same at worst, for keys of several parts', worstLead(ofParts, BY_HAND)),
    atLeast(0.9, 'the same mean in the build for browsers', geometricMean(browserLeads(jobs))),
    atLeast(1, "a plug-in's speed over @esfx", lead(plugIn, ESFX)),
  ].map((target) => ({ ...target, label: `comparers: ${target.label}` }));
}

function snapshotTargets(run: Run): Target[] {
  const [write, read] = ['write', 'read'].map((measure) => select(run, 'snapshots', measure));
  return [
    atLeast(2.5, 'writing: speed over JSON', lead(write, 'JSON')),
    atLeast(3, 'reading: speed over JSON', lead(read, 'JSON')),
    atLeast(1, 'either, at worst', worstLead([...write, ...read], 'JSON')),
    atLeast(0.7, 'writing: speed over v8.serialize', lead(write, 'v8.serialize')),
    atLeast(1, 'reading: speed over v8.deserialize, at worst', worstLead(read, 'v8.serialize')),
  ].map((target) => ({ ...target, label: `snapshots, ${target.label}` }));
}

function storeTargets(run: Run): Target[] {
  return [
    ...select(run, 'stores', 'call').map(({ subject, standings }) =>
      atLeast(
        1000,
        `store of a ${subject}: mean speed of a call over save's`,
        standings.save.ratio,
      ),
    ),
    ...select(run, 'stores', 'writes').map(({ subject, standings }) =>
      atMost(2, `store of a ${subject}: writes for 10,000 saves`, standings[OURS].cost),
    ),
  ];
}

function sortedTargets(run: Run): Target[] {
  const overMap = (measure: string): number =>
    lead(select(run, 'sorted-set', measure), 'SortedMap');
  const growth = (measure: string): number =>
    1 / lead(select(run, 'sorted-index', measure), SMALL_BOARD);
  return [
    atLeast(1, 'SortedSet.add: speed over SortedMap', overMap('add')),
    atLeast(1, 'SortedSet.has: speed over SortedMap', overMap('has')),
    atMost(0.99, "SortedSet: bytes over SortedMap's", 1 / overMap('bytes')),
    atMost(3, 'a rank: time at 1,000,000 records over that at 10,000', growth('rank')),
    atMost(3, 'a page: the same', growth('page')),
    ...ratios(select(run, 'sorted-index'), AGAINST).map((ratio) =>
      atMost(1.1, "writing to a sorted index: time over the other build's", 1 / ratio),
    ),
  ];
}

function everydayTargets(run: Run): Target[] {
  const all = select(run, 'everyday');
  const floors = Object.entries(EVERYDAY_JOBS).flatMap(([name, { floor }]) =>
    floor
      ? atLeast(
          floor,
          name,
          lead(
            all.filter(({ subject }) => subject === name),
            BY_HAND,
          ),
        )
      : [],
  );
  return [...floors, atLeast(0.8, 'the mean of all', lead(all, BY_HAND))].map((target) => ({
    ...target,
    label: `speed over plain code: ${target.label}`,
  }));
}

/** The targets for which `run` holds figures. */
export function targetsOf(run: Run): Target[] {
  const programs = select(run, 'programs');
  const lru = ['most hit', 'most miss'].flatMap((measure) => select(run, 'caches', measure));
  const sized = SIZED.flatMap((measure) => select(run, 'caches', measure));
  const pairs = select(run, 'memory').filter(({ subject }) => subject === 'integers');
  return [
    ...setGetTargets(run, 'set'),
    ...setGetTargets(run, 'get'),
    ...comparerTargets(run),
    ...snapshotTargets(run),
    ...storeTargets(run),
    ...everydayTargets(run),
    ...sortedTargets(run),
    ...select(run, 'steadiness')
      .filter(({ subject }) => !subject.startsWith('fields'))
      .map((result) =>
        atMost(1.2, `steadiness: ${result.subject}`, 1 / lead([result], UNDISTURBED)),
      ),
    atLeast(
      1,
      'programs: the build for browsers',
      geometricMean(browserLeads(programs, 'strings')),
    ),
    atLeast(2.5, 'programs: speed over string keys', lead(programs, 'strings')),
    atLeast(1, 'programs: the same at worst', worstLead(programs, 'strings')),
    atMost(
      32,
      'bytes an entry for two integers, mean over sizes',
      mean(pairs.map(({ standings }) => standings[OURS].cost)),
    ),
    atMost(
      1.5,
      "MultiIndex.get: time over a native Map's",
      1 / lead(select(run, 'multi-index', 'get'), 'native'),
    ),
    atLeast(
      1,
      'SortedMap scan: speed over sorted-btree',
      lead(select(run, 'sorted', 'scan'), 'sorted-btree'),
    ),
    atMost(
      2,
      'colliding keys: time over random ones, at worst',
      1 / worstLead(select(run, 'collisions'), 'random'),
    ),
    atLeast(2, 'LruMap: speed over lru-cache', lead(lru, 'lru-cache')),
    atLeast(1, 'LruMap: the same at worst', worstLead(lru, 'lru-cache')),
    atLeast(1, 'LruMap with maxSize: speed over lru-cache', lead(sized, 'lru-cache')),
    atLeast(
      2,
      'memoize: speed over the fastest memoizer',
      lead(select(run, 'caches', 'memoize'), ...MEMOIZERS),
    ),
    atLeast(
      2,
      'memoize: a recursion, over a Map by hand',
      lead(select(run, 'caches', 'recursion'), 'strings'),
    ),
    atMost(
      1.01,
      'LruMap: bytes after ten million evictions, over one turnover',
      1 / lead(select(run, 'caches', 'bytes'), 'turnover'),
    ),
    atLeast(
      1,
      'keyToString: speed over the faster stable stringifier',
      lead(select(run, 'key-strings'), 'fast-json-stable-stringify', 'safe-stable-stringify'),
    ),
    atLeast(
      10,
      'keyToString: speed over object-hash',
      lead(select(run, 'key-strings'), 'object-hash'),
    ),
    ...Object.entries({
      set: 0.8,
      get: 0.8,
      'set*50': 0.8,
      'get*50': 0.8,
      setAll: 0.7,
      getMany: 0.7,
    }).map(([measure, goal]) =>
      atLeast(
        goal,
        `RedisMap ${measure}: rate over the bare client's`,
        lead(select(run, 'redis', measure), 'bare'),
      ),
    ),
  ].filter(({ value }) => !Number.isNaN(value));
}
