import { number, record, string, structural, tuple } from '@tuplekey/hash';
import { BiMap, HashMap } from '../..';
import { HOSTILE_KEYS } from '../../../../../tools/testing/hostile-keys';
import { checkWhole } from '../../testing/check-whole';
import { times } from '../../testing/random';
import { HashTable } from '../hash-table';
import { WHOLE_STRINGS } from './learned';

const inMiddle = (n) => `user-${String(n).padStart(8, '0')}@example.com`;
const atEnd = (n) => `${'0'.repeat(28)}${String(n).padStart(8, '0')}`;
const anywhere = (n) => `${'-'.repeat(n % 200)}${(n / 200) | 0}`.padEnd(210, '-');

function tableOf(keys, comparer = structural) {
  const table = new HashTable(comparer, 0);
  for (const key of keys) table.obtain(key);
  expect(keys.every((key, row) => table.find(key) === row)).toBe(true);
  return table;
}

/** The most rows that share one hash, and the share of rows that have a hash to themselves. */
function spreadOf(table) {
  const counts = new Map();
  for (const hash of times(table.end, (row) => table.hashAt(row))) {
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
  }
  return { worst: Math.max(...counts.values()), distinct: counts.size / table.end };
}

describe.each([
  ['a string', string, (text) => text],
  ['a tuple', tuple(number, string), (text) => [7, text]],
  ['a record', record({ a: string, b: string }), (text) => ({ a: text, b: text })],
  ['a triple under structural', structural, (text) => ['x', text, 0.5]],
])('long strings in %s', (_, comparer, keyOf) => {
  it('are hashed by a few positions', () => {
    const { plans } = tableOf(times(5000, inMiddle).map(keyOf), comparer).learned;
    const counts = plans.map((plan) => plan.positions.length);
    expect(Math.max(...counts)).toBeGreaterThan(2);
    expect(Math.max(...counts)).toBeLessThan(9);
  });

  it('do not pile up when later keys differ elsewhere', () => {
    const keys = [...times(3000, atEnd), ...times(500, inMiddle)].map(keyOf);
    expect(spreadOf(tableOf(keys, comparer)).worst).toBeLessThan(5);
  });

  it('are hashed whole if a few positions cannot distinguish them', () => {
    const table = tableOf(times(2000, anywhere).map(keyOf), comparer);
    expect(table.learned.plans).toContain(WHOLE_STRINGS);
    expect(spreadOf(table).worst).toBeLessThan(3);
  });
});

it.each(Object.keys(HOSTILE_KEYS))('%s spread out, and need little rehashing', (family) => {
  const table = tableOf([
    ...new Map(HOSTILE_KEYS[family]().map((key) => [`${key}`, key])).values(),
  ]);
  const { worst, distinct } = spreadOf(table);
  expect(worst).toBeLessThan(6);
  expect(distinct).toBeGreaterThan(0.85);
  expect(table.learned.rehashedRows).toBeLessThan(4 * table.size + 2048);
});

it('keeps keys of other forms when it learns, in a clone too', () => {
  const others = [[1, 2], [, atEnd(1)], ['a', NaN], [atEnd(1), [2]], [atEnd(1), 2], atEnd(1)];
  const keys = [...others, ...times(100, (n) => [inMiddle(n), n % 2])];
  const map = new HashMap(keys.map((key, i) => [key, i]));
  for (const each of [map, map.clone()]) {
    expect(keys.map((key) => each.get(key))).toEqual([...keys.keys()]);
  }
});

it('finds a new key whose callback made the table learn', () => {
  const map = new HashMap(times(20, (n) => [atEnd(n), n]));
  map.update(atEnd(99), () => times(50, (n) => map.set(inMiddle(n), n)).length);
  expect(map.get(atEnd(99))).toBe(50);
});

it('reverts a BiMap write during which the table learned, and stored keys of other sizes', () => {
  const map = new BiMap(times(20, (n) => [n, atEnd(n)]));
  const entries = [[0, 'new'], ...times(50, (n) => [n + 0.5, inMiddle(n)]), [1, atEnd(2)]];
  expect(() => map.setAll(entries)).toThrow('already belongs');
  expect(times(20, (n) => map.inverse.get(atEnd(n)))).toEqual(times(20, (n) => n));
  expect(checkWhole(map)).toBe(2);
});
