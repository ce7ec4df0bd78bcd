// Keys can differ in more than the parts that a pattern names. `distinct` must still list each once.
import { by, structural, structuralWith } from '@tuplekey/hash';
import { ANY, Table } from '../..';

const tableOf = (keys, comparer) =>
  new Table(
    keys.map((key) => [key, 0]),
    { comparer },
  );

it('lists a value once if keys differ only in a symbol-named field', () => {
  const tag = Symbol('tag');
  const table = tableOf([1, 2].map((n) => ({ a: 1, b: 2, [tag]: n })));
  expect([table.size, table.distinct('b', { a: 1 })]).toEqual([2, [2]]);
});

it('lists a value once if keys differ only in their class', () => {
  class Row extends Array {}
  const comparer = structuralWith([[Row, by((row) => [...row], structural)]]);
  const table = tableOf([[1, 2], Row.of(1, 2)], comparer);
  expect([table.size, table.distinct(1, [1])]).toEqual([2, [2]]);
});

it('does not take an ignored undefined field for a part', () => {
  const comparer = structuralWith([], { ignoreUndefined: true });
  const table = tableOf(
    [2, undefined].map((b) => ({ a: 1, b })),
    comparer,
  );
  expect([table.count({ a: 1, b: ANY }), table.distinct('b', { a: 1 })]).toEqual([1, [2]]);
});
