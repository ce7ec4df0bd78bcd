// Strings packed side by side: UTF-8, with a zero byte between each and the next. One long text
// encodes and decodes many times faster than its words would.
import type { ScratchBuffer } from './scratch-buffer';
import { corrupt, tooLargeToBuild } from './error';
import { decodeText, encodeInto, survivesUtf8 } from './utf8';

const SEPARATOR = '\0';
/** Joining huge strings gains nothing, and could pass the engine's longest string. */
const MAX_LENGTH = 0x40_0000;
/** A code unit takes at most this many bytes. */
const UNIT_BYTES = 3;
/** Text is handled in runs of about this length. A much longer string gets fresh pages, slowly. */
const RUN_LENGTH = 0x8000;

/** What a string that is not plain text must hold. One test of a run spares a test of each word. */
const MAYBE_UNSAFE = /[\ud800-\udfff\ufeff]/;

/** Undefined if a word holds the separator or is not plain text, or if the text would be huge. */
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

/** The words in `bytes`, of which there may be `most`. */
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
