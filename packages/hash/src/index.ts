export { checkComparer, ComparerError, type ComparerLaw, type HashSpread } from './check';
export type {
  AnyComparer,
  BuiltInComparer,
  Combined,
  Comparer,
  KeyOf,
  OrderedBuiltInComparer,
  OrderedComparer,
  ReadonlyKeyOf,
} from './comparer';
export { combine, hashBytes, hashNumber, hashString } from './hashing';
export { identity } from './identity';
export { keyToString } from './key-string';
export { orderedBy } from './ordered-by';
export { record, type RecordKey } from './record';
export { array, tuple, unordered } from './sequences';
export { structural } from './structural';
export { structuralWith } from './structural/with-types';
export { caseInsensitive, normalized } from './text';
export { bigint, boolean, bytes, date, number, string } from './typed';
export { by, descending, named, optional } from './wrappers';
