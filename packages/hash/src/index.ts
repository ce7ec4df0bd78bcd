export {
  checkComparer,
  ComparerError,
  type ComparerLaw,
  type HashSpread,
} from './check/check-comparer';
export type {
  AnyComparer,
  BuiltInComparer,
  Combined,
  Comparer,
  Composite,
  CompositeComparer,
  KeyLike,
  KeyOf,
  OrderedBuiltInComparer,
  OrderedComparer,
  OrderedCompositeComparer,
  ReadonlyKeyOf,
} from './core/comparer';
export { combine, hashBytes, hashNumber, hashString } from './core/hashing';
export { identity } from './comparers/identity';
export { keyToString } from './key-string/key-to-string';
export { orderedBy } from './comparers/ordered-by';
export { record, type RecordKey } from './comparers/record';
export { array, tuple } from './comparers/sequences';
export { unordered } from './comparers/unordered';
export { structural } from './comparers/structural';
export { structuralWith } from './comparers/structural-with';
export { caseInsensitive, normalized } from './comparers/text';
export { bigint, boolean, bytes, date, number, string } from './comparers/scalars';
export { by, descending, named, optional } from './comparers/wrappers';
