import { show } from '@tuplekey/hash/internal';

/** Why a snapshot could not be written or read. */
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

/** A failure to encode or decode a snapshot. File errors keep Node's own codes. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';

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

/** For sound contents that pass a bound of the engine, such as its longest string. */
export function tooLargeToBuild(cause: unknown): SnapshotError {
  const message = `This engine cannot build a value in the snapshot (${messageOf(cause)}). Load it on the runtime that saved it.`;
  return new SnapshotError('unsupported', message, { cause });
}

/** A file may hold any number of names, and a message shows this many. */
const MAX_LISTED = 50;

/** Names, quoted, to stand inside a sentence. */
export function listNames(names: readonly unknown[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => show(name));
  const more = names.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** What a caught value says, without its full stop, to quote inside a sentence. */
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
