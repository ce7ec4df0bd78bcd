// What @tuplekey/serialize needs from this package. It pins the exact version; this is no public API.
export { type Blueprint, blueprintOf } from './base/collection';
export { CONTENTS } from './base/contents';
export { checkOptions } from './arguments/options';
export { columnReaderOf } from './base/columns';
export { LARGEST_MAX } from './caches/lru-map/options';
export type { ColumnReader, Columns } from './hash-table/column-reader';
