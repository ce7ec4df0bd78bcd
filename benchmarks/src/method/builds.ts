import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Comparer } from 'tuplekey';
import { fromRoot } from '../paths';
import { AGAINST, BROWSER, OURS } from '../results';

export type Library = typeof import('tuplekey');

export interface Build {
  readonly name: string;
  readonly lib: Library;
}

/** Uses many comparers and key shapes, so that no call site in the library has seen only one. */
function useWidely(lib: Library): void {
  const { caseInsensitive, date, HashMap, HashSet, number, record, string, tuple } = lib;
  const point: Comparer<{ x: number }> = { hash: (p) => p.x, equals: (p, q) => p.x === q.x };
  const uses: [comparer: unknown, keyOf: (i: number) => unknown][] = [
    [undefined, (i) => [i, i + 1]],
    [undefined, (i) => [i, -i, 3, i % 5]],
    [undefined, (i) => [i / 8, i + 0.1]],
    [undefined, (i) => [`a${i}`, i, i % 2 === 0, null, 1.5]],
    [undefined, (i) => [`a rather longer text, ${i}`, `é☃${i}`]],
    [undefined, (i) => ({ id: i, tag: `t${i}` })],
    [undefined, (i) => ({ row: i, column: i / 4, sheet: 'a' })],
    [undefined, (i) => ({ path: [i, [i % 3]], options: { tags: new Set([i]) } })],
    [undefined, (i) => (i % 2 ? `key ${i}` : i)],
    [tuple(number, number), (i) => [i / 2, -i]],
    [tuple(string, date), (i) => [`${i}`, new Date(i)]],
    [tuple(caseInsensitive, number), (i) => [`Name ${i}`, i]],
    [record({ year: number, name: string }), (i) => ({ year: i, name: 'x' })],
    [lib.unordered(number), (i) => [i, 1, 2]],
    [point, (i) => ({ x: i })],
  ];
  for (let round = 0; round < 2; round++) {
    for (const [kind, keyOf] of uses) {
      const comparer = kind as Comparer<unknown> | undefined;
      const map = new HashMap<unknown, number>({ comparer });
      const set = new HashSet({ comparer });
      for (let i = 0; i < 1500; i++) {
        map.set(keyOf(i), i).update(keyOf(i >> 1), (n = 0) => n + 1);
        set.add(keyOf(i));
      }
      for (const [key] of map) if (set.has(key) && map.get(key)! % 4) map.delete(key);
    }
  }
}

async function loadBuild(name: string, entry: string): Promise<Build> {
  const lib: Library = await import(entry);
  useWidely(lib);
  return { name, lib };
}

const entryIn = (folder: string): string => pathToFileURL(join(folder, 'index.mjs')).href;

/** This tree's build, then the one in the folder `against`, both warmed up with mixed keys. */
export async function loadBuilds(against: string | undefined): Promise<Build[]> {
  const ours = await loadBuild(OURS, 'tuplekey');
  return against === undefined ? [ours] : [ours, await loadBuild(AGAINST, entryIn(against))];
}

export function loadBrowserBuild(): Promise<Build> {
  return loadBuild(BROWSER, entryIn(fromRoot('dist/browser')));
}

/** This tree's CommonJS build, which shares no state with the build that `loadBuilds` imports. */
export async function loadSecondCopy(): Promise<Library> {
  const { lib } = await loadBuild(OURS, pathToFileURL(fromRoot('dist/index.cjs')).href);
  return lib;
}
