import { show } from '@tuplekey/hash/internal';

/**
 * Why a snapshot or a Redis entry could not be written or read.
 *
 * - `not-a-snapshot`: the input is some other kind of data.
 * - `version`: the data has a newer format, or a higher version than the option `version`.
 * - `truncated`: the input ends early.
 * - `corrupt`: a checksum or the structure is invalid.
 * - `limit`: one of the {@link SnapshotLimits}, or a fixed limit of the format, is exceeded.
 * - `unsupported`: a value cannot be stored exactly, or this engine cannot build it.
 * - `comparer`: a plug-in has no name or was not passed, or a comparer rejects an entry.
 * - `codec`: a codec was not passed, or it threw.
 * - `mismatch`: the option `into` is missing or differs from what was saved, or a Redis entry is
 *   stored under the wrong name.
 * - `duplicate`: two keys are equal under the comparer that loads them.
 * - `changed`: data changed during the call, the outcome of a Redis update is unknown, or a scan
 *   cannot reach a Redis node.
 */
export type SnapshotErrorCode =
  | 'not-a-snapshot'
  | 'version'
  | 'truncated'
  | 'corrupt'
  | 'limit'
  | 'unsupported'
  | 'comparer'
  | 'codec'
  | 'mismatch'
  | 'duplicate'
  | 'changed';

/**
 * Thrown when a snapshot or a Redis entry cannot be encoded or decoded. Errors from the file
 * system, a stream or a Redis client are not wrapped, and keep their own codes.
 */
export class SnapshotError extends Error {
  /** Always `'SnapshotError'`. Unlike `instanceof`, it works across copies of the library. */
  override readonly name = 'SnapshotError';

  /** Creates an error. `options.cause` is the underlying error, if there is one. */
  constructor(
    /** The kind of failure. Unlike the message, it is stable across releases. */
    readonly code: SnapshotErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

export function corrupt(problem: string, options?: ErrorOptions): SnapshotError {
  const message = `The snapshot is damaged: ${problem}. Restore it from a backup.`;
  return new SnapshotError('corrupt', message, options);
}

/** The error for valid data that exceeds a limit of the engine, such as its longest string. */
export function tooLargeToBuild(cause: unknown): SnapshotError {
  const message = `This engine cannot build a value in the snapshot (${messageOf(cause)}). Load it on the runtime that saved it.`;
  return new SnapshotError('unsupported', message, { cause });
}

/** The most names that one message lists. A file may hold any number. */
const MAX_LISTED = 50;

/** Formats names as a quoted list for use inside a sentence. */
export function listNames(names: readonly unknown[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => show(name));
  const more = names.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Returns the message of a caught value without its full stop, for use inside a sentence. */
export function messageOf(thrown: unknown): string {
  const message = typeof thrown === 'string' ? thrown : (thrown as Error | null)?.message;
  return typeof message === 'string' ? message.replace(/\.$/, '') : 'no message';
}

/**
 * Keeps a rejection of `promise` from ending the process as an unhandled rejection. Use it on a
 * promise that is awaited later or never. Returns the same promise, which still rejects.
 */
export function ignoreRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
