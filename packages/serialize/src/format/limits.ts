import { show } from '@tuplekey/hash/internal';
import { checkOptions } from '@tuplekey/map/internal';
import { SnapshotError } from './error';

/** Bounds on a snapshot. Writing and reading apply them alike, so what saves also loads. */
export interface SnapshotLimits {
  /** How many levels a key or value may nest. The default is 512, and the most is 1,000. */
  readonly depth?: number | undefined;
  /**
   * The size of one key and its value together: 8 for each item in them, plus the length of each
   * string and buffer. The default is 2^28 (256 MiB).
   */
  readonly entrySize?: number | undefined;
  /** How many entries there may be, in all collections together. The default is 2^28. */
  readonly entries?: number | undefined;
  /** The length of the whole snapshot in bytes, before any compression. The default is 2^36 (64 GiB). */
  readonly bytes?: number | undefined;
}

export type Limits = Readonly<Record<keyof SnapshotLimits, number>>;

export const DEFAULT_LIMITS: Limits = {
  depth: 512,
  entrySize: 0x1000_0000,
  entries: 0x1000_0000,
  bytes: 0x10_0000_0000,
};

/** Walks recurse, and this many levels fit well within an engine's default stack. */
export const MAX_DEPTH = 1000;

/** An empty collection takes far more memory than its header takes bytes, so the format caps them. */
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

/** The end of a sentence about something that broke a limit. */
export function exceedsLimitText(name: keyof Limits, limits: Limits): string {
  return `exceeds limits.${name} (${limits[name]}). If that is expected, raise it in the option limits`;
}

export function limitError(subject: string, name: keyof Limits, limits: Limits): SnapshotError {
  return new SnapshotError('limit', `${subject} ${exceedsLimitText(name, limits)}.`);
}
