import { caseInsensitive, identity, normalized, number, optional, orderedBy } from '..';
import { record, string, structural, tuple, unordered } from '..';

const sorted = (keys, comparer) => [...keys].sort(comparer.compare);

test('a collator gives the order, and the inner comparer breaks its ties', () => {
  const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
  const keys = ['b10', 'b9', 'é', 'e', 'E', 'b09'];
  expect(sorted(keys, orderedBy(compare, string))).toEqual(['b09', 'b9', 'b10', 'E', 'e', 'é']);
});

test('a key that gives NaN sorts last, after both infinities', () => {
  const values = [-Infinity, 1, 2, Infinity, undefined, NaN];
  const keys = values.map((n, i) => ({ id: -i, n }));
  const { compare } = orderedBy((a, b) => a.n - b.n);
  keys.forEach((a, i) => keys.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
});

test.each([
  ['a tie-breaker', (a, b) => a.p - b.p || a.q - b.q],
  ['comparisons', (a, b) => (a.p < b.p ? -1 : a.p > b.p ? 1 : a.q - b.q)],
])('a NaN that %s hides sorts last', (_, order) => {
  const keys = [1, 2, NaN].flatMap((p) => [1, 2].map((q) => ({ p, q })));
  const { compare } = orderedBy(order);
  keys.forEach((a, i) => keys.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
});

test('a tie-breaker over NaN and infinities gives one consistent order', () => {
  const values = [-1, 0, NaN, Infinity, -Infinity];
  const { compare } = orderedBy((a, b) => a.p - b.p || a.q - b.q);
  const keys = values.flatMap((p) => values.map((q) => ({ p, q }))).sort(compare);
  keys.forEach((a, i) => keys.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
});

test('a NaN that the function ignores or places itself stays where the function puts it', () => {
  const rank = ({ p }) => (Number.isNaN(p) ? -1 : p);
  const keys = [{ p: NaN }, { p: 1, other: NaN }, { p: 2, other: 0 }];
  const { compare } = orderedBy((a, b) => rank(a) - rank(b));
  keys.forEach((a, i) => keys.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
});

test('the same answer in both directions is a tie', () => {
  const keys = [
    { id: 3, n: 0 },
    { id: 1, n: 1 },
    { id: 2, n: 1 },
  ];
  const { compare } = orderedBy((a, b) => (a.n > b.n ? 1 : -1));
  keys.forEach((a, i) => keys.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
});

test('two equal infinities are a tie', () => {
  const comparer = orderedBy((a, b) => a.n - b.n);
  const [a, b] = ['a', 'b'].map((id) => ({ id, n: Infinity }));
  expect([comparer.compare(a, b), comparer.compare(b, a), comparer.compare(a, a)]).toEqual([
    -1, 1, 0,
  ]);
});

test('equality, hashes and copies are those of the inner comparer', () => {
  const comparer = orderedBy(() => 0);
  const key = [1, { a: [2] }];
  expect([comparer.equals(key, [1, { a: [2] }]), comparer.equals(key, [1])]).toEqual([true, false]);
  expect(comparer.hash(key, 7)).toBe(structural.hash(key, 7));
  expect(comparer.copy(key)).toEqual(key);
  expect(comparer.copy(key)[1]).not.toBe(key[1]);
});

test.each([
  [caseInsensitive, 'Straße', 'strasse'],
  [normalized(), 'é', 'e\u0301'],
  [unordered(number), [2, 1], [1, 2]],
  [tuple(optional(caseInsensitive), optional(caseInsensitive)), ['A', null], ['a', null]],
  [record({ a: number }), { a: 1, ignored: 2 }, { a: 1 }],
  [structural, { a: 'A' }, { a: 'A' }],
])('the function receives one representative for all equal keys (%#)', (inner, key, seen) => {
  const compare = jest.fn(() => 1);
  expect(orderedBy(compare, inner).compare(key, key)).toBe(0);
  expect(compare.mock.calls).toEqual([[seen, seen]]);
});

test('the error for each mistake says how to fix it', () => {
  const tie = () => 0;
  expect(() => orderedBy(string, tie)).toThrow('takes a function first');
  expect(() => orderedBy(new Intl.Collator())).toThrow('collator.compare');
  expect(() => orderedBy(tie, String)).toThrow('Import string');
  expect(() => orderedBy((a, b) => a > b).compare(1, 2)).toThrow('must return a number');
  expect(() => orderedBy(tie, string).compare('a', 1)).toThrow('must be a string');
  expect(() => orderedBy(tie, identity).compare({}, {})).toThrow('break the tie');
  expect(() => orderedBy(tie).compare(new URL('a:b'), new URL('a:c'))).toThrow('break the tie');
});
