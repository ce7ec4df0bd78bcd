import { array, number, record, string, tuple } from '@tuplekey/hash';
import * as library from '..';
import { subjectsOf } from '../testing/subjects';
import { columnReaderOf } from './columns';

it('reads columns only from collections whose entries are the rows of one table', () => {
  const subjects = Object.entries(subjectsOf(library));
  const readable = subjects.filter(([, { create, item }]) => columnReaderOf(create([item(1)])));
  expect(readable.map(([name]) => name)).toEqual(['HashMap', 'HashSet', 'Table']);
});

// Integers are read column by column, and fractions row by row.
describe.each([1, 0.5])('for keys that contain %d', (n) => {
  it.each([
    ['a number', number, n, 'whole', [[n]]],
    ['a tuple of one', tuple(number), [n], 'tuple', [[n]]],
    ['a record', record({ a: number, b: string }), { a: n, b: 'x' }, ['a', 'b'], [[n], ['x']]],
    ['a primitive under structural', undefined, n, 'whole', [[n]]],
    ['an array under structural', undefined, [n, 'x'], 'tuple', [[n], ['x']]],
    ['an object under structural', undefined, { b: n, a: 'x' }, ['b', 'a'], [[n], ['x']]],
    ['no columns under array', array(number), [n], undefined, undefined],
  ])('reports %s', (_, comparer, key, container, parts) => {
    const columns = columnReaderOf(new library.HashSet([key], { comparer })).peek(1);
    expect([columns?.container, columns?.parts]).toEqual([container, parts]);
  });
});
