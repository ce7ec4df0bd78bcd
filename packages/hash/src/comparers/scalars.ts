import type { OrderedBuiltInComparer } from '../core/comparer';
import { hashBigInt, hashBytes, hashNumber, hashString } from '../core/hashing';
import { itself, sameValueZero } from '../core/same-value';
import { sameList } from '../core/lists';
import { compareLists, compareNumbers, compareScalars } from '../core/order';
import { builtIn, type ComparerType } from '../core/recipe';
import { DATE, FALSE, TRUE } from '../core/tags';
import { BIGINT, BOOLEAN, NUMBER, primitiveWriter, STRING, type Writer } from '../core/writer';
import { readBytes, writeBytes } from '../structural/bytes';
import { copyTypedArray } from '../structural/copy';
import { isObject, nativeKindOf, typedArrayName } from '../core/kind';
import { wrongKey } from '../core/wrong-key';
import { readDate } from '../structural/read';
import { traceDate } from '../structural/trace';

export function asString(value: unknown): string {
  if (typeof value === 'string') return value;
  throw wrongKey('a string', value);
}

function asNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  throw wrongKey('a number', value);
}

function asBit(value: unknown): number {
  if (typeof value === 'boolean') return +value;
  throw wrongKey('a boolean', value);
}

function asBigInt(value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  throw wrongKey('a bigint', value);
}

function asTime(value: unknown): number {
  if (value instanceof Date || (isObject(value) && nativeKindOf(value) === 'Date')) {
    return (value as Date).getTime();
  }
  throw wrongKey('a Date', value);
}

function asBytes(value: unknown): Uint8Array {
  if (typedArrayName(value) === 'Uint8Array') return value as Uint8Array;
  throw wrongKey('a Uint8Array', value);
}

/** Makes a comparer of values that reduce to one primitive. `read` checks a key and converts it. */
function scalar<T, P>(
  name: ComparerType,
  read: (value: unknown) => P,
  hash: (value: P, seed: number) => number,
  compare: (a: P, b: P) => number,
  writer: Writer,
  copy: (value: T) => T = itself,
): OrderedBuiltInComparer<T> {
  return builtIn(
    name,
    {
      name,
      hash: (value: T, seed: number) => hash(read(value), seed),
      equals: (a: T, b: T) => sameValueZero(read(a), read(b)),
      compare: (a: T, b: T) => compare(read(a), read(b)),
      copy,
    },
    [],
    { writer },
  );
}

/** Compares strings with `===`. Sorts them by UTF-16 code unit, as `<` does. */
export const string: OrderedBuiltInComparer<string> = /* @__PURE__ */ scalar(
  'string',
  asString,
  hashString,
  compareScalars,
  /* @__PURE__ */ primitiveWriter(STRING, (key, out) => out.string(asString(key))),
);

/**
 * Compares numbers, and sorts them in ascending order. `-0` equals `0`. `NaN` equals itself and
 * sorts last.
 */
export const number: OrderedBuiltInComparer<number> = /* @__PURE__ */ scalar(
  'number',
  asNumber,
  hashNumber,
  compareNumbers,
  /* @__PURE__ */ primitiveWriter(NUMBER, (key, out) => out.number(asNumber(key))),
);

/** Compares booleans. `false` sorts before `true`. */
export const boolean: OrderedBuiltInComparer<boolean> = /* @__PURE__ */ scalar(
  'boolean',
  asBit,
  hashNumber,
  compareNumbers,
  /* @__PURE__ */ primitiveWriter(BOOLEAN, (key, out) => out.word(asBit(key) ? TRUE : FALSE)),
);

/** Compares bigints of any size, and sorts them in ascending order. */
export const bigint: OrderedBuiltInComparer<bigint> = /* @__PURE__ */ scalar(
  'bigint',
  asBigInt,
  hashBigInt,
  compareScalars,
  /* @__PURE__ */ primitiveWriter(BIGINT, (key, out) => out.sameValue(asBigInt(key))),
);

/**
 * Compares dates by their time, and sorts the earliest first. Invalid dates equal each other and
 * sort last.
 */
export const date: OrderedBuiltInComparer<Date> = /* @__PURE__ */ scalar(
  'date',
  asTime,
  hashNumber,
  compareNumbers,
  { kinds: 0, write: (key, out) => out.float(DATE, asTime(key)), read: readDate, trace: traceDate },
  (value: Date) => new Date(asTime(value)),
);

/**
 * Compares `Uint8Array`s and `Buffer`s by content. Sorts them byte by byte, and an array sorts
 * before any longer one that starts with it.
 */
export const bytes: OrderedBuiltInComparer<Uint8Array> = /* @__PURE__ */ builtIn(
  'bytes',
  {
    name: 'bytes',
    hash: (value: unknown, seed: number) => hashBytes(asBytes(value), seed),
    equals: (a: unknown, b: unknown) => sameList(asBytes(a), asBytes(b), sameValueZero),
    compare: (a: unknown, b: unknown) => compareLists(asBytes(a), asBytes(b), compareNumbers),
    copy: (value: unknown) => copyTypedArray(asBytes(value)),
  },
  [],
  { writer: { kinds: 0, write: (key, out) => writeBytes(asBytes(key), out), read: readBytes } },
);
