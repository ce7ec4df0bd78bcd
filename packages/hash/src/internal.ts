// What the other tuplekey packages need from this one. They pin its exact version; it is no public API.
export type { TupleHint } from './core/comparer';
export { type Fields, getField, namesOf, setField, symbolFields } from './core/fields';
export { nextSeed } from './core/hashing';
export {
  DIGEST_KIND,
  HASHED_TEXT,
  hashPair,
  hashSource,
  hashWords,
  PLAN_COUNT,
  SETTLED,
  textDigest,
  type TextPlan,
} from './core/key-hash';
export { KeyReader } from './core/key-reader';
export { listOf } from './core/list-of';
export { Tracer } from './core/tracer';
export { isTag, LIST, NULL, TEXT, TRUE } from './core/tags';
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
export { BY_IDENTITY, WrittenKey } from './core/written-key';
export { shapeIn } from './structural/read';
export { type Shape, shapeAt } from './structural/shapes';
export { hashIdentity, sameValueZero } from './core/same-value';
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
} from './core/recipe';
export { partByPart } from './comparers/sequences';
export { fieldStep, show } from './core/show';
export { structuralMethods } from './comparers/structural';
export { copyArray } from './structural/copy';
export {
  isObject,
  isPlainObject,
  isPlainPrototype,
  isReference,
  kindOf,
  nativeKindOf,
  typedArrayName,
} from './core/kind';
export { MAX_DEPTH, MAX_OBJECTS, tooLarge, weightOf } from './structural/walk';
export {
  afterStep,
  asMisfit,
  inIndex,
  inPart,
  inValue,
  isMisfit,
  keyError,
  wrongKey,
} from './core/wrong-key';
