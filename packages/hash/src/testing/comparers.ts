// fast-check arbitraries of comparers and their keys. The keys are drawn from few values, so that
// two random keys are often equal.
import fc from 'fast-check';
import * as lib from '..';
import { LIST, NULL, TEXT } from '../internal';
import { byId, contentValue, lastDigit, Point, equalVariant } from './values';

const OBJECTS = [{}, [], () => 0, Symbol('a')];
const SYMBOL = Symbol('field');
const numbers = fc.constantFrom(0, -0, 1, 2, 12, 0.5, NaN, 2 ** 40, TEXT, NULL, LIST);
// prettier-ignore
const texts = fc.constantFrom(
  '', '\0', 'a', 'A', 'a\0', 'k', '\u212a', 'ß', 'SS', 'ẞ', 'é', 'É', 'e\u0301', 'İ', 'i\u0307', '𐐀', '𐐨', '\ud801',
  'Straße', 'STRASSE', 'strasse', 'abcd', 'ABCDE', 'abcde', 'abXde', 'ΟΔΟΣ', 'οδος',
);
const dates = fc.constantFrom(0, 1, 2 ** 40, NaN).map((time) => new Date(time));
const byteArrays = fc
  .tuple(fc.array(fc.constantFrom(0, 255), { maxLength: 5 }), fc.boolean())
  .map(([items, isBuffer]) => (isBuffer ? Buffer.from(items) : Uint8Array.from(items)));
const anything = fc.oneof(
  numbers,
  texts,
  fc.constantFrom(...OBJECTS),
  fc.nat(1).map((x) => new Point(x, 0)),
  fc.nat(1).map((x) => ({ a: 1, [SYMBOL]: x })),
  contentValue,
  contentValue.map(equalVariant),
);
const urls = fc.constantFrom('a:b', 'a:c').map((text) => new URL(text));
/** Objects whose fields, at any depth, are often `undefined` or missing. */
const sparse = (depth) => {
  const below = depth > 0 ? [sparse(depth - 1), sparse(depth - 1).map((it) => [it])] : [];
  const field = fc.oneof(fc.constantFrom(undefined, undefined, null, 1), ...below);
  return fc.record(
    { a: field, b: fc.constant(undefined), [SYMBOL]: fc.constantFrom(undefined, undefined, 1) },
    { requiredKeys: [] },
  );
};
const asInJson = lib.structuralWith([], { ignoreUndefined: true });
const isUrl = { is: (value) => value instanceof URL };
const list = (item) => fc.array(item, { maxLength: 3 });

const LEAVES = [
  [lib.number, numbers],
  [lib.string, texts],
  [lib.boolean, fc.boolean()],
  [lib.bigint, fc.constantFrom(0n, 1n, 2n ** 70n)],
  [lib.date, dates],
  [lib.bytes, byteArrays],
  [lib.caseInsensitive, texts],
  [lib.normalized(), texts],
  [lib.normalized(lib.caseInsensitive), texts],
  [lib.identity, fc.oneof(numbers, texts, fc.constantFrom(null, true, 1n, ...OBJECTS))],
  [lib.structural, fc.oneof(anything, list(anything))],
  [lib.structural, list(fc.oneof(numbers, list(numbers)))],
  [lib.structuralWith([[URL, lib.by(String)]]), fc.oneof(urls, list(fc.oneof(urls, texts)))],
  [lib.structuralWith([[isUrl, lib.by(String)]]), fc.oneof(urls, list(fc.oneof(urls, texts)))],
  [
    asInJson,
    fc.oneof(
      sparse(0),
      sparse(2),
      sparse(0).map((it) => new Set([it])),
    ),
  ],
  [asInJson, anything],
  [lastDigit, fc.nat(21)],
  [byId, fc.record({ id: fc.nat(2), other: fc.nat(1) }, { noNullPrototype: true })],
];

/** Pairs of a comparer and an arbitrary of its keys. */
const comparerWithKeys = fc.letrec((tie) => {
  const around = (wrap) => tie('any').map(([comparer, keys]) => wrap(comparer, keys));
  const several = fc.array(tie('any'), { maxLength: 3 });
  const named = (items) =>
    Object.fromEntries(items.map((item, i) => [['a', 'valueOf', 'c'][i], item]));
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: fc.constantFrom(...LEAVES), weight: 5 },
      several.map((parts) => [
        lib.tuple(...parts.map(([it]) => it)),
        fc.tuple(...parts.map(([, keys]) => keys)),
      ]),
      several.map((parts) => [
        lib.record(named(parts.map(([it]) => it))),
        fc.tuple(...parts.map(([, keys]) => keys)).map(named),
      ]),
      around((it, keys) => [lib.array(it), list(keys)]),
      around((it, keys) => [lib.unordered(it), list(keys)]),
      around((it, keys) => [
        lib.optional(it),
        fc.oneof(keys, keys, fc.constantFrom(null, undefined)),
      ]),
      around((it, keys) => [lib.by((box) => box.value, it), keys.map((value) => ({ value }))]),
      around((it, keys) => [lib.named('name', it), keys]),
    ),
  };
}).any;

/** A comparer, and `count` keys for it. */
export const comparerAndKeys = (count) =>
  comparerWithKeys.chain(([comparer, keys]) =>
    fc.tuple(fc.constant(comparer), fc.array(keys, { minLength: count, maxLength: count })),
  );
