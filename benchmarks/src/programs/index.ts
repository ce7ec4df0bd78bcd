import { dailyTotals } from './daily-totals';
import { fileTree } from './file-tree';
import { groupBy } from './group-by';
import { knapsack } from './knapsack';
import { leaderboard } from './leaderboard';
import { life } from './life';
import { mesh } from './mesh';
import type { Program } from './program';
import { queryCache } from './query-cache';
import { search } from './search';
import { shortestPaths } from './shortest-paths';
import { tinySets } from './tiny-sets';
import { trigrams } from './trigrams';

/** Each program is only ever given its own input, so the input's type can be erased. */
export const PROGRAMS = {
  search,
  life,
  'group-by': groupBy,
  'query-cache': queryCache,
  'tiny-sets': tinySets,
  knapsack,
  trigrams,
  'daily-totals': dailyTotals,
  mesh,
} as Readonly<Record<string, unknown>> as Readonly<Record<string, Program>>;

/** Programs that lean on the other collections. Their plain versions use whatever fits best. */
export const COLLECTION_PROGRAMS = {
  'shortest-paths': shortestPaths,
  leaderboard,
  'file-tree': fileTree,
} as Readonly<Record<string, unknown>> as Readonly<Record<string, Program>>;
