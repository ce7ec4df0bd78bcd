/*
 * In a written key, a 32-bit integer is written as one word: itself. Other values start with a tag,
 * a reserved word that says what follows. The tags are sixteen consecutive integers that programs
 * are unlikely to use. A key that does contain one of these integers has it written as a float.
 */

export const FIRST_TAG = -0x3a5c7e90;

export const UNDEFINED = FIRST_TAG;
export const NULL = FIRST_TAG + 1;
export const FALSE = FIRST_TAG + 2;
export const TRUE = FIRST_TAG + 3;
/** Two words follow, with the bits of the number. */
export const FLOAT = FIRST_TAG + 4;
/** The string is the next ref. */
export const TEXT = FIRST_TAG + 5;
/** Two words follow, with the bits of the time. */
export const DATE = FIRST_TAG + 6;
/** The length follows, and then the bytes, four to a word. */
export const BYTES = FIRST_TAG + 7;
/** The length follows, and then the items. */
export const LIST = FIRST_TAG + 8;
/** The next ref is the object's shape, and the values of its fields follow. */
export const OBJECT = FIRST_TAG + 9;
/** The next ref is compared with `===`. */
export const IDENTITY = FIRST_TAG + 10;
/** The next ref is compared by its own `equals` method. */
export const CUSTOM = FIRST_TAG + 11;
/** The next ref is compared by the comparer that wrote it. */
export const OPAQUE = FIRST_TAG + 12;
/** The index of a `structuralWith` entry follows, and then what that entry's comparer writes. */
export const LISTED_CLASS = FIRST_TAG + 13;
/** Under `optional`, the key is not null or undefined. What the inner comparer writes follows. */
export const PRESENT = FIRST_TAG + 14;

export const isTag = (word: number): boolean => word >> 4 === FIRST_TAG >> 4;

/**
 * Whether `value` is written as a single word with the same value: a 32-bit integer that is not a
 * tag. Testing `isInteger` first stops a single fraction from making V8 treat all values as floats.
 */
export const isOwnWord = (value: unknown): boolean =>
  Number.isInteger(value) && ((value as number) | 0) === value && !isTag(value);

/** Two views of the same eight bytes, for converting between a number and two words. */
export const floatBits: Float64Array = /* @__PURE__ */ new Float64Array(1);
export const floatWords: Int32Array = /* @__PURE__ */ (() => new Int32Array(floatBits.buffer))();

/** The number whose bits are these two words. */
export const floatOf = (first: number, second: number): number => {
  floatWords[0] = first;
  floatWords[1] = second;
  return floatBits[0];
};
