import { caches } from './caches';
import { collisions } from './collisions';
import { comparers } from './comparers';
import { everyday } from './everyday';
import { keyStrings } from './key-strings';
import { memory } from './memory';
import { multiIndex } from './multi-index';
import { operations } from './operations';
import { ordered } from './ordered';
import { pathMaps } from './path-maps';
import { collectionPrograms, programs } from './programs';
import { redis } from './redis';
import { scale } from './scale';
import { setGet } from './set-get';
import { snapshots } from './snapshots';
import { sorted } from './sorted';
import { sortedIndex } from './sorted-index';
import { sortedSet } from './sorted-set';
import { steadiness } from './steadiness';
import { stores } from './stores';
import type { Suite } from './suite';

/** The suites that the page reports on every Node, and whose subjects can be named alone. */
export const MAIN_SUITES: readonly Suite[] = [setGet, comparers, programs];

export const SUITES: readonly Suite[] = [
  ...MAIN_SUITES,
  everyday,
  collectionPrograms,
  steadiness,
  operations,
  memory,
  scale,
  collisions,
  sorted,
  sortedSet,
  sortedIndex,
  ordered,
  pathMaps,
  multiIndex,
  caches,
  snapshots,
  stores,
  keyStrings,
  redis,
];
