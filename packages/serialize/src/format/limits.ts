import { show } from '@tuplekey/hash/internal';
import { checkOptions } from '@tuplekey/map/internal';
import { SnapshotError } from './snapshot-error';

/**
 * Limits on the size of a snapshot. Exceeding one throws a {@link SnapshotError} with the code
 * `limit`. Writing and reading check them in the same way, so a snapshot that was saved under some
 * limits also loads under them. Lower them to read files that you do not trust.
 */
export interface SnapshotLimits {
  /** How many levels a key or value may nest. The default is 512, and the maximum is 1,000. */
  readonly depth?: number | undefined;
  /**
   * The maximum size of one key and its value together. Each item in them counts 8, and a string or
   * buffer adds its length. The default is 2^28 (256 MiB).
   */
  readonly entrySize?: number | undefined;
  /** The maximum number of entries, in all collections together. The default is 2^28. */
  readonly entries?: number | undefined;
  /** The maximum length of the uncompressed snapshot in bytes. The default is 2^36 (64 GiB). */
  readonly bytes?: number | undefined;
}

export type Limits = Readonly<Record<keyof SnapshotLimits, number>>;

export const DEFAULT_LIMITS: Limits = {
  depth: 512,
  entrySize: 0x1000_0000,
  entries: 0x1000_0000,
  bytes: 0x10_0000_0000,
};

/** Lowering and raising are recursive. This many levels fit well within a default stack. */
export const MAX_DEPTH = 1000;

/**
 * The most collections in one snapshot. An empty collection takes far more memory than its header
 * takes bytes, so `limits.bytes` alone would not bound them.
 */
export const MAX_COLLECTIONS = 0x4000;

export function readLimits(given: unknown): Limits {
  const limits = { ...DEFAULT_LIMITS };
  const fields = checkOptions('The option limits', given, Object.keys(limits));
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const max = name === 'depth' ? MAX_DEPTH : Infinity;
    const isNumber = typeof value === 'number';
    if (!isNumber || Math.floor(value) !== value || value < 0 || value > max) {
      throw new (isNumber ? RangeError : TypeError)(
        `limits.${name} must be a whole number from 0 to ${max}, got ${show(value)}.`,
      );
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

/** Returns the end of a sentence, "exceeds limits...", with no full stop. */
export function exceedsLimitText(name: keyof Limits, limits: Limits): string {
  return `exceeds limits.${name} (${limits[name]}). If that is expected, raise it in the option limits`;
}

export function limitError(subject: string, name: keyof Limits, limits: Limits): SnapshotError {
  return new SnapshotError('limit', `${subject} ${exceedsLimitText(name, limits)}.`);
}
