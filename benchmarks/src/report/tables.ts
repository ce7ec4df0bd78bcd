// The page's tables, as rows of cells with the heading first.
import { LIBRARIES } from '../contenders/libraries';
import { COMPARER_JOBS } from '../keys/comparer-jobs';
import { variantOf } from '../keys/workloads';
import { COLLECTION_PROGRAMS, PROGRAMS } from '../programs';
import {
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
import { MANY_VERSIONS } from '../suites/path-maps';
import { SMALL_BOARD } from '../suites/sorted-index';
import { STEADINESS_CASES, UNDISTURBED } from '../suites/steadiness';
import { figure, meanWithRange } from './figures';
import { labelOf } from './labels';

export type Table = readonly (readonly string[])[];

const FOR_BROWSERS = 'Build for browsers';
const SET_AND_GET = ['set', 'get'];

function lead(run: Run, suite: string, measure: string, rival: string): string {
  return meanWithRange(ratios(select(run, suite, measure), rival));
}

function nodeOf({ version }: Run): string {
  return `Node ${parseInt(version.slice(1))}`;
}

/** One row for each subject: our time, and our lead over the workarounds, for `set` / `get`. */
function bySubject(
  run: Run,
  suite: string,
  heading: string[],
  label: (subject: string) => string[],
): Table {
  const gets = select(run, suite, 'get');
  const rows = select(run, suite, 'set').map((set, i) => {
    const both = (of: (result: Result) => number): string =>
      `${figure(of(set))} / ${figure(of(gets[i]))}`;
    return [
      ...label(set.subject),
      both(({ standings }) => standings[OURS].cost),
      both(({ standings }) => standings.joined.ratio),
      both(({ standings }) => standings.nested.ratio),
    ];
  });
  return [[...heading, 'tuplekey, ns', labelOf('joined'), labelOf('nested')], ...rows];
}

export function rivals(runs: readonly Run[]): Table {
  const rowOf = (run: Run, name: string, label: string): string[] => [
    label,
    ...SET_AND_GET.map((measure) => lead(run, 'set-get', measure, name)),
  ];
  const [headline, ...others] = runs;
  const workarounds = ['joined', 'nested'];
  return [
    ['Their time / ours', '`set`', '`get`'],
    ...[...workarounds, ...LIBRARIES].map((name) => rowOf(headline, name, labelOf(name))),
    ...workarounds.map((name) => [
      `${labelOf(name)}, against the build for browsers`,
      ...SET_AND_GET.map((measure) =>
        meanWithRange(browserLeads(select(headline, 'set-get', measure), name)),
      ),
    ]),
    ...others.flatMap((run) =>
      workarounds.map((name) => rowOf(run, name, `${labelOf(name)}, on ${nodeOf(run)}`)),
    ),
  ];
}

export function keyForms([run]: readonly Run[]): Table {
  const forms = {
    tuple: 'Arrays, under `tuple(number, string)` or the like',
    record: 'Objects, under `record({ … })`',
    objects: 'Objects, with no comparer',
  };
  return [
    ['Time, relative to arrays with no comparer', '`set`', '`get`'],
    ...Object.entries(forms).map(([name, label]) => [
      label,
      ...SET_AND_GET.map((measure) => lead(run, 'set-get', measure, name)),
    ]),
  ];
}

export function workloads([run]: readonly Run[]): Table {
  return bySubject(run, 'set-get', ['Workload', 'Keys'], (subject) => {
    const { workload, isParsed } = variantOf(subject);
    return [`\`${subject}\``, isParsed ? 'the same, newly parsed' : workload.about];
  });
}

export function scale([run]: readonly Run[]): Table {
  return bySubject(run, 'scale', ['Entries'], (size) => [figure(Number(size))]);
}

export function programs(runs: readonly Run[]): Table {
  const leads = [
    ...runs.map((run) => ratios(select(run, 'programs'), 'strings')),
    browserLeads(select(runs[0], 'programs'), 'strings'),
  ];
  return [
    ['Program', 'What it does', ...runs.map(nodeOf), FOR_BROWSERS],
    ...select(runs[0], 'programs').map(({ subject }, i) => [
      `\`${subject}\``,
      PROGRAMS[subject].about,
      ...leads.map((each) => figure(each[i])),
    ]),
    ['Mean', '', ...leads.map((each) => meanWithRange(each))],
  ];
}

export function comparers(runs: readonly Run[]): Table {
  const [run, ...others] = runs;
  const jobs = select(run, 'comparers');
  const leads = [
    ratios(jobs, BY_HAND),
    ...others.map((other) => ratios(select(other, 'comparers'), BY_HAND)),
    browserLeads(jobs),
  ];
  return [
    ['Job', 'Keys', 'tuplekey, ns', ...runs.map(nodeOf), FOR_BROWSERS, ESFX],
    ...jobs.map(({ subject, standings }, i) => [
      `\`${subject}\``,
      COMPARER_JOBS[subject].about,
      figure(standings[OURS].cost),
      ...leads.map((each) => figure(each[i])),
      ESFX in standings ? figure(standings[ESFX].ratio) : '',
    ]),
    ['Mean', '', '', ...leads.map((each) => meanWithRange(each)), ''],
  ];
}

export function memory([run]: readonly Run[]): Table {
  const names = [OURS, 'joined', 'nested'];
  const integers = select(run, 'memory').filter(({ subject }) => subject === 'integers');
  const overSizes = (name: string): string => {
    const bytes = integers.map(({ standings }) => standings[name].cost);
    return `${figure(mean(bytes))} (${figure(Math.min(...bytes))} to ${figure(Math.max(...bytes))})`;
  };
  return [
    ['Bytes per entry', ...names.map(labelOf)],
    ['Two integers, dense', ...names.map(overSizes)],
    ...select(run, 'memory', 'text').map(({ subject, standings }) => [
      `\`${subject}\``,
      ...names.map((name) => figure(standings[name].cost)),
    ]),
  ];
}

export function operations([run]: readonly Run[]): Table {
  const labels = {
    miss: '`has`, for an absent key',
    update: '`update`, against `get` and `set`',
    delete: '`delete`',
    churn: '`delete` and `set` at a steady size',
    values: 'Iterating over values',
    entries: 'Iterating over entries',
  };
  return [
    ['Operation', "Joined strings' time / ours"],
    ...Object.entries(labels).map(([measure, label]) => [
      label,
      lead(run, 'operations', measure, 'joined'),
    ]),
  ];
}

export function everyday([run]: readonly Run[]): Table {
  const all = select(run, 'everyday');
  const figures = (results: readonly Result[]): string[] => [
    meanWithRange(ratios(results, BY_HAND)),
    figure(geometricMean(browserLeads(results))),
  ];
  return [
    ['Job', 'Against', 'Their time / ours', FOR_BROWSERS],
    ...Object.entries(EVERYDAY_JOBS).map(([name, { about, rival }]) => [
      about,
      rival,
      ...figures(all.filter(({ subject }) => subject === name)),
    ]),
    ['Mean', '', ...figures(all)],
  ];
}

export function collectionPrograms([run]: readonly Run[]): Table {
  return [
    ['Program', 'Their time / ours', FOR_BROWSERS],
    ...select(run, 'collection-programs').map((result) => [
      COLLECTION_PROGRAMS[result.subject].about,
      figure(result.standings.strings.ratio),
      figure(browserLeads([result], 'strings')[0]),
    ]),
  ];
}

export function steadiness([run]: readonly Run[]): Table {
  return [
    ['Case', 'Time, relative to the plain case'],
    ...select(run, 'steadiness').map(({ subject, standings }) => [
      STEADINESS_CASES[subject].about,
      figure(1 / standings[UNDISTURBED].ratio),
    ]),
  ];
}

export function collections([run]: readonly Run[]): Table {
  return [
    ['Operation', 'Against', 'Their time / ours'],
    ...['set', 'get', 'scan'].map((measure) => [
      `\`SortedMap\`: ${measure}`,
      'sorted-btree',
      lead(run, 'sorted', measure, 'sorted-btree'),
    ]),
    ...select(run, 'ordered').map(({ subject, standings }) => [
      `\`OrderedMap\`: find and move an entry among ${figure(Number(subject))}`,
      'A `Map` and an array of its keys',
      figure(standings.array.ratio),
    ]),
    ...['add', 'get', 'delete'].map((measure) => [
      `\`MultiIndex\` with two unique keys: ${measure}`,
      'Two `Map`s',
      lead(run, 'multi-index', measure, 'native'),
    ]),
  ];
}

export function pathMaps([run]: readonly Run[]): Table {
  const [memory] = select(run, 'path-maps', 'memory');
  const labels = {
    set: '`set`, ns',
    get: '`get`, ns',
    iterate: 'One step of iteration, ns',
    'clone and write': '`clone` and one `set`, ns',
  };
  return [
    ['Operation', 'Cost'],
    ...Object.entries(labels).map(([measure, label]) => [
      label,
      figure(select(run, 'path-maps', measure)[0].standings[OURS].cost),
    ]),
    [`Memory of ${MANY_VERSIONS}, relative to one`, figure(memory.standings[MANY_VERSIONS].ratio)],
  ];
}

export function snapshots([run]: readonly Run[]): Table {
  return [
    ['Theirs / ours', 'Time to write', 'Time to read', 'Bytes'],
    ...['JSON', 'v8.serialize'].map((name) => [
      name,
      ...['write', 'read', 'size'].map((measure) => lead(run, 'snapshots', measure, name)),
    ]),
  ];
}

export function stores([run]: readonly Run[]): Table {
  const rows = select(run, 'stores', 'call').map(({ subject, standings: call }, i) => {
    const { standings: pause } = select(run, 'stores', 'pause')[i];
    const { standings: writes } = select(run, 'stores', 'writes')[i];
    return [
      `\`${subject}\``,
      `${figure(call[OURS].cost)} (${figure(call.first.cost)})`,
      ...[call.save, pause[OURS], pause.JSON].map(({ cost }) => figure(cost / 1e6)),
      `${writes[OURS].cost}`,
    ];
  });
  const pauses = ['Pause of one write, ms', '`JSON.stringify`, ms'];
  return [['', '`store.save()`, ns', '`save` blocks, ms', ...pauses, 'Writes'], ...rows];
}

export function firstCalls([run]: readonly Run[]): Table {
  return [
    ['First call in a new process', 'tuplekey, ms', 'JSON, ms'],
    ...['save', 'load'].flatMap((measure) =>
      select(run, 'stores', measure).map(({ standings }) => [
        `\`${measure}\``,
        ...[OURS, 'JSON'].map((name) => figure(standings[name].cost / 1e6)),
      ]),
    ),
  ];
}

export function caches([run]: readonly Run[]): Table {
  const memoizers = meanWithRange(ratios(select(run, 'caches', 'memoize'), ...MEMOIZERS));
  const lruCache = 'lru-cache, with joined keys';
  const sized = SIZED.flatMap((measure) => select(run, 'caches', measure));
  return [
    ['Job', 'Against', 'Their time / ours'],
    [
      '`LruMap`, with room for half the keys',
      lruCache,
      lead(run, 'caches', 'most hit', 'lru-cache'),
    ],
    [
      '`LruMap`, with room for one key in 200',
      lruCache,
      lead(run, 'caches', 'most miss', 'lru-cache'),
    ],
    ['The same two, limited by `maxSize`', lruCache, meanWithRange(ratios(sized, 'lru-cache'))],
    ['`memoize`', `The fastest of ${MEMOIZERS.join(', ')}`, memoizers],
    [
      'Edit distance through `memoize`',
      'A `Map` with joined keys',
      lead(run, 'caches', 'recursion', 'strings'),
    ],
  ];
}

export function sortedData([run]: readonly Run[]): Table {
  const rowOf = (
    label: string,
    suite: string,
    measure: string,
    rival: string,
    of: string,
  ): string[] => {
    const [{ standings }] = select(run, suite, measure);
    return [label, figure(standings[OURS].cost), of, figure(standings[rival].cost)];
  };
  const smaller = `The same among ${SMALL_BOARD}`;
  return [
    ['Job', 'Cost', 'Compared with', 'Its cost'],
    rowOf('`SortedSet.add`, ns', 'sorted-set', 'add', 'SortedMap', '`SortedMap.set`'),
    rowOf('`SortedSet.has`, ns', 'sorted-set', 'has', 'SortedMap', '`SortedMap.has`'),
    rowOf('`SortedSet`, bytes for a pair', 'sorted-set', 'bytes', 'SortedMap', '`SortedMap`'),
    rowOf(
      '`popFirst` and `add` in a queue of 10,000, ns',
      'sorted-set',
      'queue',
      'heap',
      'A binary heap',
    ),
    rowOf('A rank among a million records, ns', 'sorted-index', 'rank', SMALL_BOARD, smaller),
    rowOf('A page of 20 among them, ns', 'sorted-index', 'page', SMALL_BOARD, smaller),
  ];
}

export function keyStrings([run]: readonly Run[]): Table {
  const rivals = ['fast-json-stable-stringify', 'safe-stable-stringify', 'object-hash'];
  return [
    ['Keys', 'tuplekey, ns', ...rivals],
    ...select(run, 'key-strings').map(({ subject, standings }) => [
      subject,
      figure(standings[OURS].cost),
      ...rivals.map((name) => figure(standings[name].ratio)),
    ]),
  ];
}

export function redis([run]: readonly Run[]): Table {
  const measures = ['set', 'get', 'set*50', 'get*50', 'setAll', 'getMany'];
  return [
    ['Client', ...measures.map((measure) => `\`${measure}\``)],
    ...select(run, 'redis', 'get').map(({ subject }, i) => [
      subject,
      ...measures.map((measure) =>
        select(run, 'redis', measure)[i].standings.bare.ratio.toFixed(2),
      ),
    ]),
  ];
}

export function redisMemory([run]: readonly Run[]): Table {
  return [
    ['A million entries', 'Peak memory, MB'],
    ...select(run, 'redis')
      .filter(({ unit }) => unit === 'bytes')
      .map(({ measure, standings }) => [measure, figure(standings[OURS].cost / 1e6)]),
  ];
}
