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
export { LARGEST_MAX } from './caches/lru-map/options';
export type { ColumnReader, Columns } from './hash-table';
