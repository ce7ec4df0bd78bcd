import { structuralWith } from '@tuplekey/hash';
import * as lib from '..';
import { BUSY_CALLS } from '../hash-table/paths/choice';

const comparer = structuralWith([], { ignoreUndefined: true });

describe.each([
  'HashMap',
  'OrderedMap',
  'SortedMap',
  'BiMap',
  'Table',
  'LruMap',
  'PathMap',
  'RuleMap',
])('%s under ignoreUndefined', (kind) => {
  it.each([0, 1])(
    'finds a key with or without the undefined field, and returns the first, on the fast path too (%#)',
    (usual) => {
      const map = new lib[kind]({ comparer, ...(kind === 'LruMap' && { max: 1e6 }) });
      const variants = (id) => [[{ id }], [{ id, page: undefined }]];
      for (let id = 0; id < 2 * BUSY_CALLS; id++) {
        const [first, second] = +(id % 7 === 6) === usual ? variants(id) : variants(id).reverse();
        map.set(first, -1).set(second, id);
        expect([map.size, map.get(first), map.getKey(second)]).toStrictEqual([id + 1, id, first]);
      }
    },
  );
});

it('a Table treats an undefined field as missing, in keys and in patterns', () => {
  const table = new lib.Table({ comparer });
  table.set({ a: 1, b: undefined }, 'without').set({ a: 1, b: 2 }, 'with');
  const values = (pattern) => Array.from(table.select(pattern), ([, value]) => value);
  expect(table.distinct('b')).toEqual([2]);
  expect(values({ a: 1, b: undefined })).toEqual(['without', 'with']);
});
