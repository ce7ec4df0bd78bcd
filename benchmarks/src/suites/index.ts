import type { Suite } from '../suite';
import { collisions } from './collisions';
import { operations, tinyMaps } from './operations';
import { growth, keyKinds, libraries, workarounds } from './set-get';

export const SUITES: readonly Suite[] = [
  workarounds,
  libraries,
  keyKinds,
  operations,
  tinyMaps,
  collisions,
  growth,
];
