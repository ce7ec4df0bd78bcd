// Packs many strings as one UTF-8 text, separated by zero bytes. One long text encodes and decodes
// many times faster than the strings would one by one.
import type { ScratchBuffer } from './scratch-buffer';
import { corrupt, tooLargeToBuild } from './snapshot-error';
import { decodeText, encodeInto, survivesUtf8 } from './utf8';

const SEPARATOR = '\0';
/** Joining huge strings gains nothing, and could exceed the engine's maximum string length. */
const MAX_LENGTH = 0x40_0000;
/** A code unit takes at most this many bytes. */
const UNIT_BYTES = 3;
/** Strings are joined in runs of about this length. Much longer ones are slow to allocate. */
const RUN_LENGTH = 0x8000;

/** Every string that fails `survivesUtf8` matches this, so one test can clear a whole run. */
const MAYBE_UNSAFE = /[\ud800-\udfff\ufeff]/;

/**
 * Returns the packed bytes, or undefined if a string contains the separator or fails
 * `survivesUtf8`, or if the total length exceeds `MAX_LENGTH`.
 */
export function packStrings(
  strings: readonly string[],
  scratch: ScratchBuffer,
): Uint8Array | undefined {
  let length = strings.length;
  for (let i = 0; i < strings.length; i++) length += strings[i].length;
  if (length - 1 > MAX_LENGTH) return undefined;
  for (let i = 0; i < strings.length; i++) if (strings[i].includes(SEPARATOR)) return undefined;
  const perRun = Math.ceil((strings.length * RUN_LENGTH) / length);
  let isPlain = true;
  const packed = scratch.write(UNIT_BYTES * length, (bytes) => {
    let at = 0;
    for (let i = 0; i < strings.length && isPlain; i += perRun) {
      const run = strings.slice(i, i + perRun);
      const text = run.join(SEPARATOR);
      isPlain = !MAYBE_UNSAFE.test(text) || run.every(survivesUtf8);
      if (i > 0) bytes[at++] = 0;
      at += encodeInto(text, bytes.subarray(at));
    }
    return at;
  });
  return isPlain ? packed : undefined;
}

/** Unpacks the strings in `bytes`. Throws if there are more than `maxCount`. */
export function unpackStrings(bytes: unknown, maxCount: number): string[] {
  if (!(bytes instanceof Uint8Array)) throw corrupt('a column of strings has no bytes');
  const runs: string[][] = [];
  for (let at = 0, count = 0; at <= bytes.length;) {
    const separator = bytes.indexOf(0, at + RUN_LENGTH);
    const end = separator < 0 ? bytes.length : separator;
    const strings = textOf(bytes.subarray(at, end)).split(SEPARATOR, maxCount + 1);
    if ((count += strings.length) > maxCount) {
      throw corrupt('a column of strings has the wrong length');
    }
    runs.push(strings);
    at = end + 1;
  }
  return ([] as string[]).concat(...runs);
}

function textOf(bytes: Uint8Array): string {
  let text: string | undefined;
  try {
    text = decodeText(bytes);
  } catch (cause) {
    throw tooLargeToBuild(cause);
  }
  if (text === undefined) throw corrupt('a column of strings is not UTF-8');
  return text;
}
