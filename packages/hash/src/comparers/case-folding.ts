// Unicode full case folding, and how folded text is written.
import { lowerAscii } from '../core/hashing';
import type { KeyReader } from '../core/key-reader';
import type { WrittenKey } from '../core/written-key';

/**
 * Applies Unicode full case folding, using the engine's own case tables. Two strings have the same
 * result exactly when their Unicode foldings are the same.
 *
 * Converting to lower, upper and lower case again maps all case variants to one string: 'ẞ', 'ß'
 * and 'SS' all become 'ss'. Two corrections are needed. The dotless 'ı' is skipped, because it
 * would become 'i'. A final 'ς' is replaced, because `toLowerCase` picks a sigma by its position.
 */
export function foldCase(text: string): string {
  return text
    .split('ı')
    .map((run) => run.toLowerCase().toUpperCase().toLowerCase())
    .join('ı')
    .replaceAll('ς', 'σ');
}

/**
 * Writes the folded text as its length followed by its code units, and keeps the original text as
 * an uncompared ref. ASCII is packed four units to a word. Other text is packed two units to a
 * word, and is marked by writing the bitwise NOT of its length.
 */
export function writeFolded(text: string, out: WrittenKey): void {
  out.uncomparedRef(text);
  if (!writeAscii(text, out)) writeWide(text, out);
}

export function readFolded(from: KeyReader): unknown {
  const length = from.word();
  from.skip(length < 0 ? (~length + 1) >> 1 : (length + 3) >> 2);
  return from.ref();
}

/** Returns false, with nothing written, if the text is not ASCII. */
function writeAscii(text: string, out: WrittenKey): boolean {
  const { length } = text;
  const words = out.reserve(2 + (length >>> 2));
  let at = out.wordCount;
  words[at++] = length;
  let seen = 0;
  let four = 0;
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    seen |= unit;
    four = (four << 8) | unit;
    if ((i & 3) === 3) {
      words[at++] = lowerAscii(four);
      four = 0;
    }
  }
  if (seen >= 0x80) return false;
  if ((length & 3) !== 0) words[at++] = lowerAscii(four);
  out.wordCount = at;
  return true;
}

/** In the cache, marks a unit that folds to several, or is half of a surrogate pair. */
const NOT_ONE_UNIT = 0xffff;
/** Caches each code unit's folding, with 0 for unknown. Allocated for the first non-ASCII text. */
let foldedUnits: Uint16Array | undefined;

function foldUnit(unit: number): number {
  const folded = foldCase(String.fromCharCode(unit));
  const isSurrogate = unit >= 0xd800 && unit < 0xe000;
  return folded.length === 1 && !isSurrogate ? folded.charCodeAt(0) : NOT_ONE_UNIT;
}

/** @param isFolded Whether `text` is a result of `foldCase`. */
function writeWide(text: string, out: WrittenKey, isFolded = false): void {
  const cache = (foldedUnits ??= new Uint16Array(0x10000));
  const { length } = text;
  const words = out.reserve(2 + (length >>> 1));
  let at = out.wordCount;
  words[at] = ~length;
  let seen = 0;
  for (let i = 0; i < length; i++) {
    let unit = text.charCodeAt(i);
    if (!isFolded) {
      unit = cache[unit] ||= foldUnit(unit);
      if (unit === NOT_ONE_UNIT) return writeWide(foldCase(text), out, true);
    }
    seen |= unit;
    if ((i & 1) === 0) words[++at] = unit;
    else words[at] |= unit << 16;
  }
  // Some text folds to ASCII, as 'ß' and the Kelvin sign do.
  if (seen < 0x80) writeAscii(isFolded ? text : foldCase(text), out);
  else out.wordCount = at + 1;
}
