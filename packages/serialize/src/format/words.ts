// Strings packed side by side: UTF-8, with a zero byte between each and the next. One long text
// encodes and decodes many times faster than its pieces would.
import { corrupt, tooLargeToBuild } from '../error';
import { decodeText, encodeInto } from './utf8';

const SEPARATOR = '\0';
/** Joining huge strings gains nothing, and could pass the engine's longest string. */
const MAX_LENGTH = 0x40_0000;
/** A code unit takes at most this many bytes. */
const UNIT_BYTES = 3;

/** Undefined if a word holds the separator, or the text would be huge. */
export function packWords(words: readonly string[]): Uint8Array | undefined {
  let length = words.length - 1;
  for (let i = 0; i < words.length; i++) length += words[i].length;
  if (length > MAX_LENGTH || words.some((word) => word.includes(SEPARATOR))) return undefined;
  const bytes = new Uint8Array(UNIT_BYTES * length);
  return bytes.subarray(0, encodeInto(words.join(SEPARATOR), bytes));
}

/** The words in `bytes`, of which there may be `most`. */
export function unpackWords(bytes: unknown, most: number): string[] {
  let text: string | undefined;
  try {
    if (bytes instanceof Uint8Array) text = decodeText(bytes);
  } catch (cause) {
    throw tooLargeToBuild(cause);
  }
  if (text === undefined) throw corrupt('a column of strings is not UTF-8');
  const words = text.split(SEPARATOR, most + 1);
  if (words.length <= most) return words;
  throw corrupt('a column of strings has the wrong length');
}
