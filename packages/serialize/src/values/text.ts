import { BATCH } from '../format/utf8';

const BYTE_ORDER_MARK = 0xfeff;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Whether UTF-8 carries a string. It has no lone surrogates, and decoders drop a leading mark. */
export function isPlainText(text: string & { isWellFormed?(): boolean }): boolean {
  if (text.length > 0 && text.charCodeAt(0) === BYTE_ORDER_MARK) return false;
  return text.isWellFormed ? text.isWellFormed() : !LONE_SURROGATE.test(text);
}

export function toUtf16(text: string): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  const view = new DataView(bytes.buffer);
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), true);
  return bytes;
}

/** `bytes` must be of an even length. */
export function fromUtf16(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length;) {
    const units: number[] = [];
    for (; at < bytes.length && units.length < BATCH; at += 2) {
      units.push(bytes[at] | (bytes[at + 1] << 8));
    }
    pieces.push(String.fromCharCode(...units));
  }
  return pieces.join('');
}
