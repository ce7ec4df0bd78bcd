import type { Suite } from '../suite';
import { collisions } from './collisions';
import { operations, tinyMaps } from './operations';
import { ordered, sorted } from './order';
import { multiIndex, partialKeys } from './partial-keys';
import { growth, keyKinds, libraries, workarounds } from './set-get';
import { snapshots } from './snapshots';

export const SUITES: readonly Suite[] = [
  workarounds,
  libraries,
  keyKinds,
  operations,
  tinyMaps,
  collisions,
  growth,
  sorted,
  ordered,
  partialKeys,
  multiIndex,
  snapshots,
];
