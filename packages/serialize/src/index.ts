export { SnapshotError, type SnapshotErrorCode } from './format/snapshot-error';
export type { SnapshotLimits } from './format/limits';
export type { LoadOptions, SnapshotOptions, SnapshotProgress } from './snapshot/options';
export { deserialize, deserializeStream, serialize, serializeChunks } from './snapshot/snapshot';
export type { Codec } from './values/codec';
