// The paths repeat one another for speed. This holds each to the general path, for keys that have
// the form of a sample key, or nearly have it.
import {
  caseInsensitive,
  number,
  optional,
  record,
  string,
  structural,
  tuple,
} from '@tuplekey/hash';
import { FLOAT } from '@tuplekey/hash/internal';
import fc from 'fast-check';
import { checkTable } from '../check-table';
import { HashTable } from '../hash-table';
import { BUSY_CALLS } from './choice';
import { FLAT_PATH } from './flat-path';
import { GENERAL_PATH } from './general-path';

const own = { equals: (other) => other?.equals === own.equals, hashCode: () => 7 };
const hide = (object, members) => {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(object, name, { value });
  }
  return object;
};

const PARTS = [
  ...[0, -0, 1, 2 ** 31, 0.5, NaN, FLOAT, '', 'a', 'A', 'Straße', 'a longer text', 'a lonGer text'],
  ...[null, undefined, true, 1n, new Date(5), new Date(NaN), hide(new Date(5), own), own, [1]],
  ...[
    { x: 1 },
    { x: 1, y: undefined },
    { y: 1 },
    hide({ x: 1 }, own),
    { x: 1, [Symbol.for('s')]: 1 },
  ],
  ...[
    Object.assign(Object.create(null), { x: 1 }),
    Object.create({ x: 1 }),
    Object.assign([], { x: 1 }),
  ],
];

/** The words and digests that a path stores for a key, or 'invalid'. */
function storedBy(path, model, key) {
  const table = Object.assign(new HashTable(model.comparer, 1), {
    seed: model.seed,
    untilSample: 9,
  });
  try {
    path.obtain(table, key, 1);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return 'invalid';
  }
  checkTable(table);
  const start = table.keys.wordStart(0);
  return [
    table.keys.isExact(0),
    ...table.keys.words.subarray(start, start + table.keys.wordCount(0)),
  ];
}

it.each([
  ['a primitive or an object', structural, (a) => a],
  ['an array', structural, (a, b) => [a, b]],
  ['an object', structural, (a, b) => ({ b, a })],
  ['a tuple', tuple(optional(string), number), (a, b) => [a, b]],
  ['a caseless record', record({ a: caseInsensitive, b: structural }), (a, b) => ({ a, b })],
])('all paths write %s alike', (_, comparer, keyOf) => {
  let compiled = 0;
  for (const part of PARTS) {
    const table = new HashTable(comparer, 1);
    const sample = keyOf(part, 1);
    if (storedBy(GENERAL_PATH, table, sample) === 'invalid') continue;
    for (let i = 0; i < 2 * BUSY_CALLS; i++) table.find(sample);
    const { path } = table;
    if (path !== FLAT_PATH) compiled++;
    const agree = (a, b) => {
      const expected = storedBy(GENERAL_PATH, table, keyOf(a, b));
      expect(storedBy(path, table, keyOf(a, b))).toEqual(expected);
      expect(storedBy(FLAT_PATH, table, keyOf(a, b))).toEqual(expected);
    };
    for (const other of PARTS) agree(other, 1);
    fc.assert(fc.property(fc.constantFrom(...PARTS), fc.constantFrom(...PARTS), agree), {
      numRuns: 15,
    });
  }
  expect(compiled).toBeGreaterThan(3);
});
