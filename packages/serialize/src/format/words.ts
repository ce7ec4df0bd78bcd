// Strings packed side by side: UTF-8, with a zero byte between each and the next. One long text
// decodes many times faster than its pieces would.
import { corrupt } from '../error';

const SEPARATOR = '\0';
const ASCII_END = 0x80;
/** Joining huge strings gains nothing, and could pass the engine's longest string. */
const MAX_LENGTH = 0x40_0000;

/** Up to about this length, a loop over ASCII strings beats join() and TextEncoder. */
const SHORT_WORD = 100;

/** Undefined if a word holds the separator, or the text would be huge. */
export function packWords(words: readonly string[]): Uint8Array | undefined {
  let length = words.length - 1;
  for (let i = 0; i < words.length; i++) length += words[i].length;
  if (length > MAX_LENGTH) return undefined;
  if (length > SHORT_WORD * words.length) return packAnyWords(words);
  const bytes = new Uint8Array(length);
  for (let i = 0, at = 0; i < words.length; i++, at++) {
    const word = words[i];
    for (let j = 0, end = word.length; j < end; j++) {
      const unit = word.charCodeAt(j);
      if (unit === 0 || unit >= ASCII_END) return packAnyWords(words);
      bytes[at++] = unit;
    }
  }
  return bytes;
}

function packAnyWords(words: readonly string[]): Uint8Array | undefined {
  if (words.some((word) => word.includes(SEPARATOR))) return undefined;
  return new TextEncoder().encode(words.join(SEPARATOR));
}

/** The words in `bytes`, of which there may be `most`. */
export function unpackWords(bytes: unknown, most: number): string[] {
  let words: string[];
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    words = decoder.decode(bytes as Uint8Array).split(SEPARATOR, most + 1);
  } catch (cause) {
    throw corrupt('a column of strings is not UTF-8', { cause });
  }
  if (bytes instanceof Uint8Array && words.length <= most) return words;
  throw corrupt('a column of strings has the wrong length');
}
