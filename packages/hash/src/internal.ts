// What the other tuplekey packages import from this one. It is not public API: those packages
// depend on this one's exact version.
export { CAN_COMPILE } from './core/can-compile';
export type { TupleHint } from './core/comparer';
export { contains, isNotANumber } from './core/contains';
export { definedIn, type Fields, getField, namesOf, setField, symbolFields } from './core/fields';
export { nextSeed } from './core/hashing';
export {
  DIGEST_KIND,
  HASHED_TEXT,
  hashPair,
  hashSource,
  hashWords,
  PLAN_COUNT,
  NO_COMPARISON,
  textDigest,
  type TextPlan,
} from './core/key-hash';
export { KeyReader } from './core/key-reader';
export { listOf } from './core/list-of';
export { Tracer } from './core/tracer';
export {
  FALSE,
  FLOAT,
  floatBits,
  floatOf,
  floatWords,
  isOwnWord,
  isTag,
  LIST,
  NULL,
  TEXT,
  TRUE,
} from './core/tags';
export {
  BIGINT,
  BOOLEAN,
  NULLISH,
  NUMBER,
  STRING,
  SYMBOL,
  type Writer,
  writerOf,
} from './core/writer';
export { ALWAYS_EQUAL, BY_IDENTITY, WrittenKey } from './core/written-key';
export { readShape } from './structural/read';
export { type Shape, shapeAt } from './structural/shapes';
export { sameValueZero } from './core/same-value';
export { sameList } from './core/lists';
export { prefixOrder } from './comparers/prefix';
export {
  asComparer,
  type ComparerType,
  copyWith,
  type EqualityRecipe,
  equalityRecipeOf,
  recipeOf,
  type Untyped,
  WRITER_PROTOCOL,
} from './core/recipe';
export { partByPart } from './comparers/sequences';
export { fieldStep, show } from './core/show';
export { structuralMethods } from './comparers/structural';
export {
  isObject,
  isPlainObject,
  isPlainPrototype,
  isReference,
  kindOf,
  nativeKindOf,
  typedArrayName,
} from './core/kind';
export {
  prependPath,
  markInvalidKey,
  inPart,
  isInvalidKeyError,
  keyError,
  keyErrorDetail,
  wrongKey,
} from './core/wrong-key';
