import { HashMap, HashSet, SortedSet } from '@tuplekey/map';
import fc from 'fast-check';

const ANY = Symbol.for('tuplekey.any');
const bytes = () => Uint8Array.from({ length: 16 }, (_, i) => 17 * i);
const TYPED_ARRAYS = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array],
  ...[Uint32Array, Float32Array, Float64Array, BigInt64Array, BigUint64Array],
];

/** Values that must come back exactly, and that `structural` compares by content. */
export const SUPPORTED_VALUES: Record<string, unknown> = {
  undefined: undefined,
  null: null,
  booleans: [true, false],
  holes: [, 1, , undefined, ,],
  'only holes': new Array(3),
  '-0': [-0],
  'NaN and infinities': [NaN, Infinity, -Infinity],
  'edges of integers': [2 ** 31, 2 ** 32, 2 ** 53 - 1, 2 ** 53, -(2 ** 53) + 1, -(2 ** 31) - 1],
  fractions: [0.1, Number.MIN_VALUE, Number.MAX_VALUE],
  bigints: [0n, -1n, 2n ** 63n, 2n ** 64n, -(2n ** 64n) - 1n, 7n ** 400n],
  'the empty string': '',
  'a zero in a string': 'a\0b',
  'astral text': '𝒳😀é',
  'a short lone surrogate': 'a\ud800',
  'a long lone surrogate': `${'x'.repeat(9000)}\udfff`,
  'a short leading byte order mark': '\ufeffa',
  'a long leading byte order mark': `\ufeff${'x'.repeat(300)}`,
  dates: [new Date(0), new Date(-1), new Date(8.64e15), new Date(-8.64e15)],
  'an invalid date': new Date(NaN),
  'regular expressions': [/a\/b/giu, new RegExp(''), new RegExp('\ud800')],
  ...Object.fromEntries(TYPED_ARRAYS.map((Type) => [Type.name, new Type(bytes().buffer)])),
  'an empty typed array': new Float64Array(0),
  'a view of part of a buffer': new Uint16Array(bytes().buffer, 2, 3),
  Buffer: Buffer.from(bytes()).subarray(1),
  ArrayBuffer: bytes().buffer,
  Map: new Map<unknown, unknown>([
    [{ a: 1 }, undefined],
    [NaN, new Map()],
  ]),
  Set: new Set([3, 1, '1', [2]]),
  'a null prototype': Object.assign(Object.create(null), { a: 1 }),
  'an own __proto__ field': JSON.parse('{"a":1,"__proto__":{"polluted":true}}'),
  'fields named like built-ins': { constructor: 1, toString: 2, hasOwnProperty: 3, length: 4 },
  'an astral field name beside such a one': { '\u{10000}': 1, valueOf: 2 },
  'odd field names': { '': 1, '\ud800': 2, [`\ufeff${'x'.repeat(300)}`]: 3 },
  'an undefined field': { z: undefined, a: 1 },
  'empty containers': [[], {}, new Map(), new Set()],
  ANY: [ANY, 1],
  'lookalikes of tags': [
    { type: 0x74, data: Uint8Array.of(0), name: 'undefined' },
    [0xd4, 0x74, 0],
  ],
  'lookalikes of columns': [['values', [1]], ['integers', 0, Uint8Array.of(1)], { count: 1 }],
};

const anyString = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom('a', '\0', '\ud800', '\udc00', '\ufeff') }),
  fc.constantFrom('__proto__', 'constructor', '7'),
);

const leaf = fc.oneof(
  fc.constantFrom(undefined, null, true, false, -0, ANY),
  fc.double(),
  fc.maxSafeInteger(),
  fc.bigInt(),
  anyString,
  fc.date(),
  fc.uint8Array(),
  fc.uint8Array().map((array) => Buffer.from(array)),
  fc.float64Array(),
  fc.bigInt64Array(),
);

function nested(more) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      leaf,
      fc.sparseArray(tie('value'), { maxLength: 5 }),
      fc.dictionary(anyString, tie('value'), { maxKeys: 4 }),
      pairs(tie('value'), tie('value')).map((entries) => new Map(entries)),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
      ...more(tie('value')),
    ),
  })).value;
}

function pairs(key, value) {
  return fc.array(fc.tuple(key, value), { maxLength: 3 });
}

export const anyKey = nested(() => []);

export const anyValue = nested((value) => [
  pairs(anyKey, value).map((entries) => new HashMap(entries)),
  fc.array(anyKey, { maxLength: 3 }).map((keys) => new HashSet(keys)),
  fc.array(fc.string(), { maxLength: 3 }).map((keys) => new SortedSet(keys)),
  fc.uint8Array().map((array) => new DataView(array.buffer)),
]);
