import {
  caseInsensitive,
  type Comparer,
  date,
  HashMap,
  HashSet,
  number,
  record,
  string,
  tuple,
  unordered,
} from 'tuplekey';
import { IS_QUICK } from './suite';

/** Uses many comparers and key shapes, so that no call site in the library has seen only one. */
export function warmUp(): void {
  const point: Comparer<{ x: number }> = { hash: (p) => p.x, equals: (p, q) => p.x === q.x };
  const uses: [unknown, (i: number) => unknown][] = [
    [undefined, (i) => [i, i + 1]],
    [undefined, (i) => [`a${i}`, i, i % 2 === 0]],
    [undefined, (i) => ({ id: i, tag: `é☃${i}` })],
    [undefined, (i) => ({ row: i, column: i % 7, sheet: 'a' })],
    [undefined, (i) => (i % 2 ? `a longer string key, ${i}` : [[i], { i }])],
    [tuple(number, number), (i) => [i / 2, -i]],
    [tuple(string, date), (i) => [`${i}`, new Date(i)]],
    [tuple(caseInsensitive, number), (i) => [`Name ${i}`, i]],
    [record({ year: number, name: string }), (i) => ({ year: i, name: 'x' })],
    [record({ from: string, to: string }), (i) => ({ to: `${i}`, from: 'x', extra: i })],
    [unordered(number), (i) => [i, 1, 2]],
    [point, (i) => ({ x: i })],
  ];
  for (let round = 0; round < (IS_QUICK ? 1 : 4); round++) {
    for (const [kind, keyOf] of uses) {
      const comparer = kind as Comparer<unknown>;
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
