import fc from 'fast-check';
import { inspect } from 'node:util';
import { array, by, bytes, caseInsensitive, number, string, structural, structuralWith } from '.';
import { tuple, unordered } from '.';
import { foldCase, foldFully } from './comparers/case-folding';
import { KeyReader, LIST, PLAN_COUNT, Tracer, writerOf, WrittenKey } from './internal';
import { MAX_MISSES, shapeCache } from './structural/shapes';
import { comparerAndKeys } from './testing/comparers';
import { lastDigit } from './testing/values';

const PLANS = Array.from({ length: PLAN_COUNT }, () => ({ positions: [], reach: 5 }));
const wholeWriterOf = (comparer) => writerOf(comparer).whole ?? writerOf(comparer);

function write(comparer, key) {
  const out = WrittenKey.take(7);
  wholeWriterOf(comparer).write(key, out);
  out.seal(PLANS);
  return out;
}

const wordsOf = (it) => `${it.words.subarray(0, it.wordCount + it.refCount)}`;

function isSame(a, b) {
  const isSameRef = (ref, i) => ref === b.refs[i] || !!a.refComparers[i]?.equals(ref, b.refs[i]);
  return wordsOf(a) === wordsOf(b) && a.refs.slice(0, a.refCount).every(isSameRef);
}

const writeSame = (comparer, a, b) => isSame(write(comparer, a), write(comparer, b));

test('two keys have the same words and refs exactly when they are equal', () => {
  const seen = { true: 0, false: 0 };
  const law = fc.property(comparerAndKeys(12), ([comparer, keys]) => {
    const written = keys.map((key) => write(comparer, key));
    keys.forEach((a, i) =>
      keys.slice(0, i).forEach((b, j) => {
        const isEqual = comparer.equals(a, b);
        seen[isEqual]++;
        if (isSame(written[i], written[j]) !== isEqual) throw new Error(`Keys ${i} and ${j}`);
      }),
    );
  });
  fc.assert(law, { numRuns: 1500 });
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(5000);
});

test('an exact key is rebuilt the same as the comparer would copy it', () => {
  const property = fc.property(comparerAndKeys(4), ([comparer, keys]) => {
    for (const key of keys) {
      const { isExact, words, wordCount, refs } = write(comparer, key);
      if (!isExact) continue;
      const from = new KeyReader().open(words, 0, wordCount, refs, 0);
      const copy = (it) => (typeof it === 'object' && comparer.copy ? comparer.copy(it) : it);
      const print = (it) => inspect(copy(it), { depth: null });
      expect(print(wholeWriterOf(comparer).read(from))).toBe(print(key));
      expect(from.isDone).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each([
  [structural, [1, [1], [1, 0], [[1]], [[1], 2], [[1, 2]], [1, 2], [1, [2]], [], [[]], [[], []]]],
  [structural, [{}, [{}], { a: 1 }, [{}, 1], [{ a: 1 }, 1], { a: [1, 1] }, ['a', 1], [1, 'a']]],
  [
    tuple(array(number), array(number)),
    [
      [[1], [2]],
      [[1, 2], []],
      [[], [1, 2]],
    ],
  ],
  [array(caseInsensitive), [['ab', 'c'], ['a', 'bc'], ['abc'], ['abc', ''], ['\0abc']]],
])('what is written is unambiguous (%#)', (comparer, keys) => {
  expect(new Set(keys.map((key) => wordsOf(write(comparer, key)))).size).toBe(keys.length);
});

test('every character is written the same as its folding, whatever the length of that', () => {
  const wrong = [];
  for (let point = 0; point <= 0x10ffff; point++) {
    const text = `a${String.fromCodePoint(point)}`;
    const folded = foldFully(text);
    if (foldCase(text) !== folded) wrong.push(point);
    if (folded !== text && !writeSame(caseInsensitive, text, folded)) wrong.push(point);
  }
  expect(wrong).toEqual([]);
});

test.each([
  ['integers', number, (i) => i % 7],
  ['strings', string, (i) => `word ${i % 7}`],
  ['folded strings', caseInsensitive, (i) => 'É'.repeat(i % 7)],
  ["a plug-in's keys", lastDigit, (i) => i % 7],
])('unordered %s of any length are written the same in any order', (_, item, itemOf) => {
  for (const length of [0, 2, 16, 17, 3000]) {
    const items = Array.from({ length }, (_, i) => itemOf(i));
    expect(writeSame(unordered(item), items, [...items].reverse())).toBe(true);
    expect(writeSame(unordered(item), [...items, itemOf(1)], [...items, itemOf(2)])).toBe(false);
  }
});

test('equal objects are written the same before and after the shape cache is cleared', () => {
  const before = write(structural, { b: 1, a: 2 });
  const { root } = shapeCache;
  for (let i = 0; i < 2 * MAX_MISSES; i++) write(structural, { [`name ${i}`]: i }).release();
  expect(shapeCache.root).not.toBe(root);
  expect(isSame(before, write(structural, { a: 2, b: 1 }))).toBe(true);
});

test.each([
  ['alone', (error) => error],
  ['nested', (error) => [1, { at: [error] }]],
])("tracing never parses a listed class's words as structural data (%s)", (_, keyOf) => {
  // Bytes are packed four to a word, so these read as a list of 100,000 items.
  const data = new Uint8Array(Int32Array.of(LIST, 100_000).buffer);
  const comparer = structuralWith([[Error, by(() => data, bytes)]]);
  const { words, wordCount, refs, isExact } = write(comparer, keyOf(new Error()));
  expect(words.join()).toContain(`${LIST},100000`);

  const code = new Tracer(new KeyReader().open(words, 0, wordCount, refs, 0), isExact);
  const read = jest.spyOn(KeyReader.prototype, 'word');
  code.trace(wholeWriterOf(comparer), 'key');
  const reads = read.mock.calls.length;
  read.mockRestore();
  expect(code.hasFailed).toBe(true);
  expect(reads).toBeLessThanOrEqual(wordCount);
});
