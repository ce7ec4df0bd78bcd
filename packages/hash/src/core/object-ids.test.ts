import { idOf } from './object-ids';

it('gives every object a unique, stable id without visibly changing it', () => {
  const kinds = () => [{}, [], () => 1, Object.freeze({}), new Proxy({}, {}), Symbol('s')];
  const early = kinds();
  const earlyIds = early.map(idOf);
  const many = Array.from({ length: 600_000 }, () => idOf({}));
  const set = jest.spyOn(WeakMap.prototype, 'set');
  const late = kinds();
  const lateIds = late.map(idOf);
  const listed = set.mock.calls.filter(([key]) => late.includes(key)).map(([key]) => typeof key);
  set.mockRestore();

  expect([early.map(idOf), late.map(idOf)]).toEqual([earlyIds, lateIds]);
  expect(new Set([...earlyIds, ...many, ...lateIds]).size).toBe(600_012);
  expect([Reflect.ownKeys(late[0]), Object.isFrozen(late[3])]).toEqual([[], true]);
  // The WeakMap has stopped growing, which is what keeps it fast.
  expect(listed.length).toBeLessThan(3);
});
