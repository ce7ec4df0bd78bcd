import { intern } from '../..';
import { KEY_KINDS } from '../../testing/key-kinds';
import { idOf } from '../../testing/model-keys';
import { forSeeds, times } from '../../testing/random';

it('returns the same object for equal keys, and only for those', () => {
  forSeeds(10, (random) => {
    const keys = times(200, () => KEY_KINDS['mixed kinds'].make(random, 6));
    const first = (list) =>
      list.map((item) => list.findIndex((other) => new Set([item]).has(other)));
    expect(first(keys.map(intern))).toEqual(first(keys.map(idOf)));
  });
});

it("freezes its own copy all the way down, and none of the caller's objects", () => {
  const [symbol, instance] = [Symbol('s'), new URL('a:b')];
  const key = { list: [{ instance }], [symbol]: [1] };
  const copy = intern(key);
  const frozen = (root) => [root, root.list, root.list[0], root[symbol]].map(Object.isFrozen);
  expect([frozen(copy), frozen(key)]).toEqual([times(4, () => true), times(4, () => false)]);
  expect([copy.list[0].instance === instance, Object.isFrozen(instance)]).toEqual([true, false]);
  expect([intern(copy) === copy, intern(instance) === instance]).toEqual([true, true]);
});

it('returns a primitive unchanged', () => {
  const values = [1, -0, NaN, 'a', null, undefined, 1n, Symbol.iterator];
  expect(values.map(intern)).toEqual(values);
});

it.each([new Date(0), /a/, new Set(), new Map(), Uint8Array.of(), new ArrayBuffer(1)])(
  'refuses %p, and says where it is',
  (part) => {
    expect(() => intern({ at: [1, part] })).toThrow(TypeError);
    expect(() => intern({ at: [1, part] })).toThrow(/^key\.at\[1\] is .*cannot be frozen/);
  },
);

it('normalizes the copy, so that it does not depend on which equal key came first', () => {
  const first = intern(Object.assign(Object.create(null), { odd: [-0, , 1] }));
  expect(intern({ odd: [0, undefined, 1] })).toBe(first);
  expect(first).toStrictEqual({ odd: [0, undefined, 1] });
  expect(String(first)).toBe('[object Object]');
});
