/*
 * The envelope around an entry's payload. This is a stored format, and must stay readable.
 *
 *   | c1 74 6b | version | CRC-32 of the payload, big-endian | payload |
 *
 * Version 1 holds the values of snapshot format 3, and version 2 those of format 4. An entry is
 * written in the lowest version that holds it.
 *
 * Neither UTF-8 nor MessagePack ever starts with c1, so other data is recognized as foreign.
 */
import { show } from '@tuplekey/hash/internal';
import { SnapshotError, type SnapshotErrorCode } from '../format/snapshot-error';
import { crc32 } from '../format/crc32';
import { FORMAT_3, FORMAT_4 } from '../format/signature';
import { bufferClass } from './clients/connection';

export const MAGIC: readonly number[] = [0xc1, 0x74, 0x6b];
const NEWEST_VERSION = 2;
const VERSION_AT = 3;
const CHECKSUM_AT = 4;
const PAYLOAD_AT = 8;

export function unreadable(
  code: SnapshotErrorCode,
  name: string,
  problem: string,
  options?: ErrorOptions,
): SnapshotError {
  return new SnapshotError(code, `The Redis key ${quoted(name)} ${problem}.`, options);
}

/** Quotes a name for a message. Unless it is long, it is shown in full for use in `redis-cli`. */
export function quoted(name: string): string {
  return name.length <= 200 ? `'${name}'` : show(name);
}

/** The error for foreign data: a Redis key under the map's name that no `RedisMap` wrote. */
export function foreign(name: string, options?: ErrorOptions): SnapshotError {
  const problem = 'holds data that no RedisMap wrote. Remove it, or give the map another name';
  return unreadable('not-a-snapshot', name, problem, options);
}

export function damaged(name: string, how: string, options?: ErrorOptions): SnapshotError {
  return unreadable('corrupt', name, `is damaged: ${how}. Set it again, or delete it`, options);
}

/** @param format The lowest snapshot format that holds the payload's values. */
export function wrapPayload(payload: Uint8Array, format: number): Uint8Array {
  const bytes = bufferClass().allocUnsafe(PAYLOAD_AT + payload.length);
  for (let i = 0; i < VERSION_AT; i++) bytes[i] = MAGIC[i];
  bytes[VERSION_AT] = format < FORMAT_4 ? 1 : 2;
  const checksum = crc32(payload, 0);
  for (let i = 0; i < 4; i++) bytes[CHECKSUM_AT + i] = checksum >>> (24 - 8 * i);
  bytes.set(payload, PAYLOAD_AT);
  return bytes;
}

/** Returns the snapshot format of the values in a valid envelope. */
export function formatOf(bytes: Uint8Array): number {
  return bytes[VERSION_AT] === 1 ? FORMAT_3 : FORMAT_4;
}

/** Validates the bytes of the Redis key `name`, and returns their payload. */
export function unwrapPayload(bytes: Uint8Array, name: string): Uint8Array {
  for (let i = 0; i < VERSION_AT; i++) if (bytes[i] !== MAGIC[i]) throw foreign(name);
  if (bytes.length <= PAYLOAD_AT) throw damaged(name, 'it is truncated');
  const version = bytes[VERSION_AT];
  if (version === 0) throw damaged(name, 'its version is not valid');
  if (version > NEWEST_VERSION) {
    const problem = `has the newer format version ${version}, and this release reads up to version ${NEWEST_VERSION}. Upgrade tuplekey`;
    throw unreadable('version', name, problem);
  }
  // Not a Buffer: the decoder creates subarrays, which is slow on a Buffer.
  const { buffer, byteOffset, length } = bytes;
  const payload = new Uint8Array(buffer, byteOffset + PAYLOAD_AT, length - PAYLOAD_AT);
  let checksum = 0;
  for (let i = CHECKSUM_AT; i < PAYLOAD_AT; i++) checksum = checksum * 256 + bytes[i];
  if (checksum !== crc32(payload, 0)) throw damaged(name, 'its checksum is wrong');
  return payload;
}
