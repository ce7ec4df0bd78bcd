import { reactive, readonly, shallowReactive } from '@vue/reactivity';
import { observable } from 'mobx';
import { checkComparer, date, structural } from '..';

const [gt, lt] = [Symbol('gt'), Symbol.for('lt')];

describe('symbol-named fields', () => {
  const hidden = Object.defineProperty({ a: 1 }, gt, { value: 1 });

  it('count when they are enumerable and hold data', () => {
    const { compare, ...unordered } = structural;
    const groups = [
      [{ age: { [gt]: 18 } }, { age: { [gt]: 18 } }],
      [{ age: { [gt]: 5 } }],
      [{ age: { [lt]: 5 } }],
      [{ age: { [Symbol('gt')]: 5 } }],
      [{ age: {} }],
      [
        { [gt]: [1], [lt]: 2, a: 3 },
        { a: 3, [lt]: 2, [gt]: [1] },
      ],
      [{ a: 1, [gt]: undefined }],
      [{ a: 1 }, hidden, { a: 1, [gt]: () => 1 }],
    ];
    expect(checkComparer(unordered, groups).distinctHashes).toBe(groups.length);
    expect(() => compare([{ [gt]: 1 }], [{}])).toThrow(
      'key[0] must be free of symbol-named fields',
    );
  });

  it('are copied, unless they hold a function', () => {
    const key = { [gt]: [1], [lt]: () => 1 };
    const copy = structural.copy(key);
    key[gt].push(2);
    expect([Reflect.ownKeys(copy), copy[gt]]).toEqual([[gt], [1]]);
  });
});

describe.each([
  ["Vue's reactive", reactive],
  ["Vue's shallowReactive", shallowReactive],
  ["Vue's readonly", (value) => readonly(reactive(value))],
  ["MobX's observable", observable],
])('%s', (_, wrap) => {
  it.each([
    ['a Set', () => new Set(['a', [1]])],
    ['a Map', () => new Map([['a', { b: new Set([1]) }]])],
    ['an array', () => [1, [new Date(5)]]],
    ['an object', () => ({ a: { b: [1] } })],
  ])('around %s equals the unwrapped value', (_, make) => {
    expect(structural.equals(wrap(make()), make())).toBe(true);
    expect(structural.hash(wrap(make()), 1)).toBe(structural.hash(make(), 1));
    expect(structural.copy(wrap(make()))).toStrictEqual(make());
  });
});

it('a working proxy of a Date is a date, and an unreadable proxy is compared by identity', () => {
  const working = new Proxy(new Date(5), {
    get: (target, name) =>
      typeof target[name] === 'function' ? target[name].bind(target) : target[name],
  });
  expect([structural.equals(working, new Date(5)), date.equals(working, new Date(5))]).toEqual([
    true,
    true,
  ]);
  for (const make of [() => new Date(5), () => new Set(), () => new Map()]) {
    expect(structural.equals(new Proxy(make(), {}), make())).toBe(false);
  }
});

it('an object that inherits is plain only if its prototype is empty and has no prototype', () => {
  const inheriting = (prototype) => Object.assign(Object.create(prototype), { p: '2' });
  const query = () => inheriting(Object.create(null));
  checkComparer(structural, [[query(), query(), { p: '2' }], [{ p: '3' }]]);
  for (const prototype of [{}, Object.assign(Object.create(null), { q: 1 })]) {
    expect(structural.equals(inheriting(prototype), { p: '2' })).toBe(false);
  }
});
