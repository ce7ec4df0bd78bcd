// What the other tuplekey packages need from this one. They pin its exact version; it is no public API.
export { type Fields, getField, setField } from './fields';
export { avalanche, hashText, MIX_A, randomSeed, remix } from './hashing';
export { hashIdentity, sameValueZero } from './identity';
export { prefixOrder } from './prefix';
export { asComparer, copyWith, equalityRecipeOf, recipeOf, type Untyped } from './recipe';
export { partByPart } from './sequences';
export { fieldStep, show } from './show';
export { structuralPart } from './structural';
export { copyArray } from './structural/copy';
export {
  isObject,
  isPlainObject,
  isPlainPrototype,
  kindOf,
  MAX_DEPTH,
  nativeKindOf,
  typedArrayName,
} from './structural/kind';
export { inIndex, inPart, inValue, wrongKey } from './wrong-key';
