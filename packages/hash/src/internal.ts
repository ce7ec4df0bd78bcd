// What the other tuplekey packages need from this one. They pin its exact version; it is no public API.
export { type Fields, getField, namesOf, setField, symbolFields } from './fields';
export { avalanche, hashText, MIX_A, randomSeed, remix } from './hashing';
export { hashIdentity, sameValueZero } from './identity';
export { sameList } from './lists';
export { prefixOrder } from './prefix';
export { asComparer, copyWith, equalityRecipeOf, recipeOf, type Untyped } from './recipe';
export { partByPart } from './sequences';
export { fieldStep, show } from './show';
export { structuralMethods } from './structural';
export { copyArray } from './structural/copy';
export {
  isObject,
  isPlainObject,
  isPlainPrototype,
  isReference,
  kindOf,
  nativeKindOf,
  typedArrayName,
} from './structural/kind';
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
} from './wrong-key';
