// Not a public API. These are for sibling packages, which depend on this exact version.
export {
  type Blueprint,
  blueprintOf,
  isSubclassed,
  restoreEntry,
  timedEntriesOf,
} from './base/blueprint';
export { CONTENTS } from './base/contents';
export { checkOptions } from './arguments/options';
export { columnReaderOf } from './base/columns';
export { type Load, Loads } from './caches/loads';
export {
  keepTtlOption,
  LARGEST_MAX,
  loadTimeoutFor,
  loadTimeoutOption,
} from './caches/lru-map/options';
export { isPartial } from './keys/partial';
export type { ColumnReader, Columns } from './hash-table';
