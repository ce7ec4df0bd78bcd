import { corrupt, SnapshotError } from './snapshot-error';

/** The original format. It is written whenever the content needs no later one. */
export const FORMAT_1 = 1;
/** Adds `Buffer` and `LruMap`. */
export const FORMAT_2 = 2;
/** Adds snapshots of several named collections. */
export const FORMAT_3 = 3;
/** Adds `SortedSet`, and an `LruMap` with no `max` or with a `maxSize`. */
export const FORMAT_4 = 4;
export const NEWEST_FORMAT = FORMAT_4;

/** The MessagePack string "tuplekey". */
const MAGIC = [0xa8, 0x74, 0x75, 0x70, 0x6c, 0x65, 0x6b, 0x65, 0x79];

/** The first two bytes of gzip data. */
export const GZIP_MAGIC: readonly number[] = [0x1f, 0x8b];

/** The length of the signature: the magic bytes and one byte for the format version. */
export const SIGNATURE_BYTES = 10;

export function signature(version = FORMAT_1): Uint8Array {
  return Uint8Array.of(...MAGIC, version);
}

/** Returns the format version. Throws unless a snapshot that we can read may begin with `start`. */
export function checkSignature(start: Uint8Array): number {
  if (start.length === 0 || MAGIC.some((byte, i) => i < start.length && start[i] !== byte)) {
    throw new SnapshotError('not-a-snapshot', `This is not a tuplekey snapshot: ${guess(start)}.`);
  }
  const version = start[MAGIC.length] ?? FORMAT_1;
  if (version >= FORMAT_1 && version <= NEWEST_FORMAT) return version;
  if (version === 0 || version > 0x7f) throw corrupt('its format version is not valid');
  throw new SnapshotError(
    'version',
    `The snapshot has the newer format version ${version}, and this release reads up to version ${NEWEST_FORMAT}. Upgrade tuplekey.`,
  );
}

function guess(start: Uint8Array): string {
  if (start.length === 0) return 'it is empty. Check that it was written';
  if (start[0] === GZIP_MAGIC[0] && start[1] === GZIP_MAGIC[1]) {
    return 'it is gzip data. Decompress it first, or open the file with load';
  }
  const text = String.fromCharCode(...start).replace(/^\xef\xbb\xbf/, '');
  if (/^\s*([[{"]|(-?\d[\d.]*|true|false|null)\s*$)/.test(text)) {
    return 'it looks like JSON. Read it with JSON.parse';
  }
  if (text.startsWith('\xef\xbf\xbdtupleke')) {
    return 'it looks like a snapshot that has been converted to text. Store and send snapshots as bytes';
  }
  if (start[0] >= 0x80 && start[0] <= 0xdf) {
    return 'it looks like other MessagePack data. Read it with a MessagePack decoder';
  }
  return 'it does not start with the signature. Check that it is the right file';
}
