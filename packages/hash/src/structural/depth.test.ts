import { structural } from '..';
import { recipeOf } from '../core/recipe';

const structuralPart = recipeOf(structural).partComparer();

const TOO_DEEP = /a cycle, or is nested more than 256 levels deep/;

const CONTAINERS = [
  ['arrays', () => [], (array, item) => array.push(item)],
  ['objects', () => ({}), (object, item) => (object.next = item)],
  ['sets', () => new Set(), (set, item) => set.add(item)],
  ['map keys', () => new Map(), (map, item) => map.set(item, 1)],
  ['map values', () => new Map(), (map, item) => map.set(1, item)],
];

describe.each(CONTAINERS)('through %s', (name, make, put) => {
  function nest(levels) {
    const outer = make();
    put(outer, levels === 1 ? new Date(0) : nest(levels - 1));
    return outer;
  }
  function cycle() {
    const outer = make();
    put(outer, outer);
    return outer;
  }
  const uses = (comparer, build) => [
    () => comparer.hash(build(), 1) === comparer.hash(build(), 1),
    () => comparer.equals(build(), build()),
    () => comparer.copy(build()) !== undefined,
    ...(/arrays|objects/.test(name) ? [() => comparer.compare(build(), build()) === 0] : []),
  ];

  test.each([
    [256, structural],
    [255, structuralPart],
  ])('%i levels work, and one more is a clear error', (levels, comparer) => {
    for (const use of uses(comparer, () => nest(levels))) expect(use()).toBe(true);
    for (const use of uses(comparer, () => nest(levels + 1))) expect(use).toThrow(TOO_DEEP);
  });

  test('a cycle is a clear error', () => {
    for (const use of uses(structural, cycle)) {
      expect(use).toThrow(RangeError);
      expect(use).toThrow(TOO_DEEP);
    }
  });
});

test('an object that appears twice is not a cycle', () => {
  const part = [1];
  expect(structural.hash([part, part], 1)).toBe(structural.hash([[1], [1]], 1));
});
