/**
 * Matches the lower-case characters that full case folding changes further, such as 'ß' and 'ς',
 * and some of their neighbours. It also matches the scripts beyond U+FFFF, where Unicode adds letters.
 */
const MAY_FOLD_FURTHER =
  // eslint-disable-next-line no-misleading-character-class
  /[\xb5\xdf\u0149\u017f\u01f0\u0345\u0390\u03b0\u03c2\u03d0-\u03f5\u0587\u1c80-\u1c88\u1e96-\u1e9b\u1f50-\u1fff\ud800-\ud83b\ufb00-\ufb17]/;

/**
 * Applies Unicode full case folding, using the engine's own case tables. Two strings have the same
 * result exactly when their Unicode foldings are the same.
 */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  return isShortAndFolded(lower) || !MAY_FOLD_FURTHER.test(lower) ? lower : foldFully(lower);
}

/** Up to this length, a loop over the text is faster than calling a regular expression. */
const MAX_SCANNED = 16;

/** A quick test for short Latin text. If it is true, MAY_FOLD_FURTHER does not match. */
function isShortAndFolded(lower: string): boolean {
  if (lower.length > MAX_SCANNED) return false;
  for (let i = 0; i < lower.length; i++) {
    const unit = lower.charCodeAt(i);
    if (unit >= 0xb5 && (unit < 0xe0 || unit >= 0x149)) return false;
  }
  return true;
}

/**
 * Converting to lower, upper and lower case again maps all case variants to one string: 'ẞ', 'ß'
 * and 'SS' all become 'ss'. Two corrections are needed. The dotless 'ı' is skipped, because it
 * would become 'i'. A final 'ς' is replaced, because `toLowerCase` picks a sigma by its position.
 */
export function foldFully(text: string): string {
  return text
    .split('ı')
    .map((run) => run.toLowerCase().toUpperCase().toLowerCase())
    .join('ı')
    .replaceAll('ς', 'σ');
}
