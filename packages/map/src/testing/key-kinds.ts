import {
  array,
  caseInsensitive,
  identity,
  number,
  optional,
  record,
  string,
  structural,
  tuple,
  unordered,
} from '@tuplekey/hash';
import { idOf } from './model-keys';
import { times } from './random';

// A kind of key is `{ comparer, make(random, span), id }`. `make` returns one of about `span`
// distinct keys, and varies among equal ones, such as 'OSLO' and 'oslo'. `id` returns the same
// string for equal keys. An optional `asStored` returns a key as the map will return it.

const ODD_NUMBERS = [NaN, 0, -0, 0.5, -0.5, 1 + 2 ** -52, 5e-324, Infinity, -Infinity].concat(
  [30, 31, 32, 53].flatMap((bits) => [2 ** bits, -(2 ** bits), 2 ** bits - 1]),
);
const ODD_PARTS = [undefined, null, true, false, '', '0', 'NaN', 0n, 1n];
const LENGTHS = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 128, 255, 256, 300];
// Code units that share their low or high byte, or differ only in the bit that sets a letter's
// case.
const UNITS = [...'bB\0@`[{\u0161\u6100\u0100é\uffff', '\ud83d'];
const CASED = [
  ...[['b', 'B'], ['z', 'Z'], ['@'], ['`'], ['['], ['{'], ['ı'], ['i', 'I'], ['é', 'É']],
  ...[
    ['ss', 'ß', 'SS', 'ẞ'],
    ['σ', 'ς', 'Σ'],
    ['k', 'K', '\u212a'],
  ],
];
const FOLDED = new Map(CASED.flatMap((forms) => forms.map((form) => [form, forms[0]])));
const fold = (text) => text.replace(/[^a]/g, (unit) => FOLDED.get(unit) ?? unit.toLowerCase());

function aNumber(random, span) {
  if (random.oneIn(6)) return random.pick(ODD_NUMBERS);
  const n = random.below(span) - (span >> 1);
  return random.oneIn(5) ? n / 4 : random.oneIn(9) ? n * 2 ** 32 : n;
}

/** A run of 'a' with `unit` at one position. */
function oneApart(random, span, unit) {
  const length = span > 300 ? random.below(301) : LENGTHS[(random.below(span) * 7) % 22];
  if (length === 0) return '';
  const at = span > 8 ? random.below(length) : random.pick([0, length >> 1, length - 1]);
  return 'a'.repeat(at) + unit + 'a'.repeat(length - at - 1);
}

const aString = (random, span) => oneApart(random, span, UNITS[random.below(span) % UNITS.length]);
const aWord = (random, span) => random.below(span).toString(36);

function aCasedString(random, span) {
  const forms = CASED[(CASED.length - 1 + random.below(span) * 5) % CASED.length];
  const text = oneApart(random, span, random.pick(forms));
  return random.oneIn(2) ? text : text.replaceAll('a', 'A');
}

function anyPart(random, span) {
  if (random.oneIn(5)) return random.pick(ODD_PARTS);
  if (random.oneIn(9)) return random.oneIn(2) ? [aNumber(random, 2)] : { n: aNumber(random, 2) };
  return random.pick([aNumber, aNumber, aWord])(random, span);
}

const scalar = (comparer, make, id = idOf) => ({ comparer, make, id });
const NUMBER = scalar(number, aNumber);
const INTEGER = scalar(number, (random, span) => random.below(span));
const STRING = scalar(string, aString);
const WORD = scalar(string, aWord);
const CASELESS = scalar(caseInsensitive, aCasedString, (text) => idOf(fold(text)));
const ANYTHING = scalar(structural, anyPart);
const MAYBE = scalar(optional(number), (random, span) =>
  random.oneIn(3) ? random.pick([undefined, null]) : aNumber(random, span),
);

/** A plug-in under which an integer equals its negative. */
function magnitude(hash) {
  const comparer = { hash: (n) => hash(Math.abs(n)), equals: (a, b) => a === b || a === -b };
  const make = (random, span) => (1 + random.below(span)) * random.pick([1, -1]);
  return scalar(comparer, make, (n) => idOf(Math.abs(n)));
}

const spanOfPart = (span, parts) => Math.ceil(span ** (1 / parts.length));

function tupleOf(...parts) {
  return {
    comparer: tuple(...parts.map((part) => part.comparer)),
    make(random, span) {
      const key = parts.map((part) => part.make(random, spanOfPart(span, parts)));
      for (const i of key.keys()) if (key[i] === undefined && random.oneIn(2)) delete key[i];
      return key;
    },
    id: (key) => parts.map((part, i) => part.id(key[i])).join(),
    // tuple() turns a hole into undefined.
    asStored: (key) => [...key],
  };
}

function recordOf(...parts) {
  const names = ['x', 'y', 'z'].slice(0, parts.length);
  const byName = (each) => Object.fromEntries(names.map((name, i) => [name, each(parts[i])]));
  return {
    comparer: record(byName((part) => part.comparer)),
    make: (random, span) => byName((part) => part.make(random, spanOfPart(span, parts))),
    id: (key) => parts.map((part, i) => part.id(key[names[i]])).join(),
  };
}

/** The same keys under the default comparer. Records vary in field order and prototype. */
function untyped({ make }) {
  const varied = (random, span) => {
    const key = make(random, span);
    if (key?.x === undefined || !random.oneIn(4)) return key;
    if (random.oneIn(2)) return Object.assign(Object.create(null), key);
    return Object.fromEntries(Object.entries(key).reverse());
  };
  return scalar(undefined, varied);
}

const FIXED_KINDS = {
  numbers: NUMBER,
  strings: STRING,
  'pairs of integers': tupleOf(INTEGER, INTEGER),
  'pairs of numbers': tupleOf(NUMBER, NUMBER),
  'triples of numbers': tupleOf(NUMBER, NUMBER, NUMBER),
  'pairs of strings': tupleOf(STRING, WORD),
  'a string and a number': tupleOf(STRING, NUMBER),
  'a number and two strings': tupleOf(NUMBER, WORD, STRING),
  'pairs with holes': tupleOf(MAYBE, MAYBE),
  'triples with holes': tupleOf(MAYBE, NUMBER, MAYBE),
  'five parts': tupleOf(INTEGER, WORD, NUMBER, INTEGER, WORD),
  'nested pairs': tupleOf(tupleOf(NUMBER, NUMBER), WORD),
  'records of two numbers': recordOf(NUMBER, NUMBER),
  'records of three numbers': recordOf(NUMBER, NUMBER, NUMBER),
  'records with a string': recordOf(STRING, NUMBER),
};

const MIXED_KINDS = [
  ...[1, 2, 3, 9].map((length) => tupleOf(...times(length, () => ANYTHING))),
  ...[2, 3].map((length) => tupleOf(...times(length, () => INTEGER))),
  ...[2, 3].map((length) => untyped(recordOf(...times(length, () => INTEGER)))),
  scalar(undefined, (random) => ({ 0: random.below(3), 1: random.below(3) })),
  scalar(undefined, (random) => ({ x: random.below(3), z: random.pick([0, undefined]) })),
  ANYTHING,
];

/** Kinds of key, chosen so that each special path of the table meets its edge cases. */
export const KEY_KINDS = {
  ...Object.fromEntries(
    Object.entries(FIXED_KINDS).flatMap(([name, kind]) => [
      [`${name}, typed`, kind],
      [`${name}, by default`, untyped(kind)],
    ]),
  ),
  'pairs of anything': untyped(tupleOf(ANYTHING, ANYTHING)),
  'triples of anything': untyped(tupleOf(ANYTHING, ANYTHING, ANYTHING)),
  'records of anything': untyped(recordOf(ANYTHING, ANYTHING)),
  'mixed kinds': untyped({
    make: (random, span) => random.pick(MIXED_KINDS).make(random, span),
  }),
  'primitives by identity': scalar(identity, (random, span) =>
    random.oneIn(5) ? random.pick(ODD_PARTS) : random.pick([aNumber, aString])(random, span),
  ),
  'caseless strings': CASELESS,
  'a caseless string and a number': tupleOf(CASELESS, NUMBER),
  'triples with caseless strings': tupleOf(CASELESS, WORD, CASELESS),
  'records with a caseless string': recordOf(NUMBER, CASELESS),
  'arrays of numbers': scalar(array(number), (random, span) =>
    random.list(0, 4, () => aNumber(random, spanOfPart(span, [0, 0, 0]))),
  ),
  'unordered pairs': scalar(
    unordered(string),
    tupleOf(WORD, WORD).make,
    (key) => `${key.map(idOf).sort()}`,
  ),
  'a plug-in with fractions for hashes': magnitude((n) => 1 / n),
  'a plug-in part with multiples of 65,536': tupleOf(
    magnitude((n) => n * 65536),
    NUMBER,
  ),
  'a plug-in part with timestamps': tupleOf(
    WORD,
    INTEGER,
    magnitude((n) => 1.7e12 + n * 1000),
  ),
  'a plug-in for whole points': {
    ...recordOf(INTEGER, INTEGER),
    comparer: {
      hash: ({ x, y }) => x * 31 + y,
      equals: (a, b) => a.x === b.x && a.y === b.y,
      copy: ({ x, y }) => ({ x, y }),
    },
  },
};

/** Returns a generator that makes keys of one kind for a while, and then switches to another. */
export function shiftingKeys(random, span) {
  let kind = random.pick(MIXED_KINDS);
  return () => {
    if (random.oneIn(40)) kind = random.pick(MIXED_KINDS);
    return kind.make(random, span);
  };
}
