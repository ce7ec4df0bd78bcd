// Stores strings that fail `survivesUtf8` as little-endian UTF-16 code units.
import { BATCH } from '../format/utf8';

export function toUtf16(text: string): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  const view = new DataView(bytes.buffer);
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), true);
  return bytes;
}

/** `bytes` must be of an even length. */
export function fromUtf16(bytes: Uint8Array): string {
  const strings: string[] = [];
  for (let at = 0; at < bytes.length;) {
    const units: number[] = [];
    for (; at < bytes.length && units.length < BATCH; at += 2) {
      units.push(bytes[at] | (bytes[at + 1] << 8));
    }
    strings.push(String.fromCharCode(...units));
  }
  return strings.join('');
}
