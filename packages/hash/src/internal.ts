// What the other tuplekey packages need from this one. They pin its exact version; it is no public API.
export { type Fields, getField, namesOf, setField, symbolFields } from './core/fields';
export { avalanche, hashText, MIX_A, randomSeed, remix } from './core/hashing';
export { hashIdentity, sameValueZero } from './core/same-value';
export { sameList } from './core/lists';
export { prefixOrder } from './comparers/prefix';
export { asComparer, copyWith, equalityRecipeOf, recipeOf, type Untyped } from './core/recipe';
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
