import type { Combined, Comparer, OrderedBuiltInComparer } from '../core/comparer';
import { hashFolded, lowerAscii } from '../core/hashing';
import { itself } from '../core/same-value';
import { compareScalars } from '../core/order';
import { builtIn } from '../core/recipe';
import type { Writer } from '../core/writer';
import { foldCase } from './case-folding';
import { asString, string } from './scalars';
import { projected } from './wrappers';

const ASCII_END = 0x80;
/** 'À'. No character below it has a canonical decomposition, or combines with another. */
const FIRST_COMPOSED = 0xc0;

function compareFolded(a: string, b: string): number {
  const shared = Math.min(asString(a).length, asString(b).length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if ((x | y) >= ASCII_END) return compareScalars(foldCase(a), foldCase(b));
    if (x !== y && lowerAscii(x) !== lowerAscii(y)) return Math.sign(lowerAscii(x) - lowerAscii(y));
  }
  return Math.sign(a.length - b.length);
}

/** Writes the folded text as an ordinary string, after the original as an uncompared ref. */
const foldingWriter: Writer = {
  kinds: 0,
  write(key, out) {
    out.uncomparedRef(key);
    out.string(foldCase(asString(key)));
  },
  read(from) {
    const original = from.ref();
    from.sameValue();
    return original;
  },
  trace(code, key) {
    code.require(`typeof ${key} === 'string'`);
    const original = code.uncomparedRef(key);
    code.string(code.define(`${code.use(foldCase)}(${key})`));
    return original;
  },
};

/**
 * Compares strings ignoring letter case. It uses Unicode full case folding, which is the same in
 * every locale: `'Straße'` equals `'STRASSE'`. Strings sort by their folded, lower-case text.
 */
export const caseInsensitive: OrderedBuiltInComparer<string> = /* @__PURE__ */ builtIn(
  'caseInsensitive',
  {
    name: 'caseInsensitive',
    hash: (value: string, seed: number) => hashFolded(asString(value), seed, foldCase),
    equals: (a: string, b: string) => compareFolded(a, b) === 0,
    compare: compareFolded,
    copy: itself,
  },
  [],
  { writer: foldingWriter },
);

/** Converts a string to NFD. Unicode defines caseless matching on NFD, not on NFC. */
export function decompose(value: unknown): string {
  const text = asString(value);
  // Scanning costs far less than calling `normalize`, and most text has nothing to decompose.
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) >= FIRST_COMPOSED) return text.normalize('NFD');
  }
  return text;
}

/**
 * Returns a comparer under which canonically equivalent Unicode strings are equal, such as `'é'` as
 * one code point and as `'e'` with a combining accent. It converts keys to NFD, then compares and
 * sorts them with `inner` ({@link string} by default). Use `normalized(caseInsensitive)` to ignore
 * letter case too.
 */
export function normalized<C extends Comparer<string> = typeof string>(
  inner?: C,
): Combined<string, C> {
  return projected('normalized', decompose, inner === undefined ? string : inner);
}
