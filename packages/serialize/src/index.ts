export { SnapshotError, type SnapshotErrorCode } from './error';
export type { SnapshotLimits } from './limits';
export type { Codec, LoadOptions, SnapshotOptions, SnapshotProgress } from './options';
export { deserialize, deserializeStream, serialize, serializeChunks } from './snapshot';
