import { structural, structuralWith } from '..';

function doubled(times, wrap, leaf = [1]) {
  return times === 0 ? leaf : doubled(times - 1, wrap, wrap(leaf));
}

describe.each([
  ['arrays', (k) => [k, k]],
  ['objects', (k) => ({ a: k, b: k })],
  ['maps', (k) => new Map([[k, k]])],
])('a key of %s that doubles at each level', (name, wrap) => {
  const [a, b] = [doubled(40, wrap), doubled(40, wrap)];
  const uses = name === 'maps' ? ['hash', 'copy'] : ['hash', 'equals', 'compare', 'copy'];

  it.each(uses)('is refused by %s', (method) => {
    const use = () => structural[method](a, method === 'hash' ? 0 : b);
    expect(use).toThrow(RangeError);
    expect(use).toThrow('more than 1000000 nested objects');
  });
});

it('an oversized nested array is refused before its items are read', () => {
  let reads = 0;
  const leaf = new Proxy(Array(32_000).fill(0), {
    get: (target, name) => (name === '0' && reads++, name === 'length' ? 2 ** 26 : target[name]),
  });
  expect(() => structuralWith([]).hash([[leaf]], 0)).toThrow(RangeError);
  expect(reads).toBe(0);
});

it('long flat keys, and keys of many small objects, work', () => {
  const points = () => Array.from({ length: 100_000 }, (_, i) => [i, 0]);
  for (const make of [points, () => Array(2_000_000).fill(1), () => [new Uint8Array(2e6)]]) {
    expect(structural.equals(structural.copy(make()), make())).toBe(true);
  }
});
