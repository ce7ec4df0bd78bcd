// A PathMap of four levels of 16: its plain use, and versions that differ by one write.
import type { PathMap } from 'tuplekey';
import { randomInts, times } from '../keys/random';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { compareBytes, weigh } from '../method/weigh';
import { shorter, type Suite } from './suite';

type Tree = PathMap<string, number>;
type Paths = readonly string[][];

const SIZE = 16 ** 4;
const VERSIONS = 1000;
/** The name of the contender that holds every version at once. */
export const MANY_VERSIONS = `${VERSIONS.toLocaleString('en')} versions`;

function setAll(map: Tree, paths: Paths): Tree {
  for (let i = 0; i < paths.length; i++) map.set(paths[i], i);
  return map;
}

function getAll(map: Tree, paths: Paths): number {
  let sum = 0;
  for (const path of paths) sum += map.get(path)!;
  return sum;
}

function countParts(map: Tree): number {
  let count = 0;
  for (const [path] of map) count += path.length;
  return count;
}

/** `map`, and then a clone of the last version with one write for each path. */
function versionsOf(map: Tree, paths: Paths): Tree[] {
  const versions = [map];
  for (const path of paths) versions.push(versions[versions.length - 1].clone().set(path, -1));
  return versions;
}

export const pathMaps: Suite = {
  name: 'path-maps',
  subjects: ['settings'],
  async measure(_, { builds, pace }) {
    const names = times(16, (i) => `name${i}`);
    const paths = times(SIZE, (i) => [12, 8, 4, 0].map((shift) => names[(i >> shift) & 15]));
    const random = randomInts();
    const edits = times(VERSIONS, () => paths[random(SIZE)]);
    const sides = builds.map(({ name, lib }) => {
      const set = ownCopy(setAll);
      const fill = (): Tree => set(new lib.PathMap(), paths);
      return { name, fill, map: fill() };
    });
    type Side = (typeof sides)[number];
    const time = (measure: string, operations: number, runOf: (side: Side) => () => number) => {
      const entrants = sides.map((side) => ({ name: side.name, run: runOf(side) }));
      return compete({ measure, operations, entrants }, shorter(pace));
    };
    const [ours] = sides;
    return [
      await time(
        'set',
        SIZE,
        ({ fill }) =>
          () =>
            fill().size,
      ),
      await time('get', SIZE, ({ map }) => ownCopy(getAll).bind(null, map, paths)),
      await time('iterate', SIZE, ({ map }) => ownCopy(countParts).bind(null, map)),
      await time(
        'clone and write',
        1,
        ({ map }) =>
          () =>
            map.clone().set(edits[0], -1).size,
      ),
      compareBytes('memory', {
        ...Object.fromEntries(sides.map(({ name, fill }) => [name, weigh(fill, 1)])),
        [MANY_VERSIONS]: weigh(() => versionsOf(ours.fill(), edits), 1),
      }),
    ];
  },
};
