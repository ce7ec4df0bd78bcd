// Encodes the values that contain no other values. Users store the output, so it must never change.
import { show } from '../core/show';
import { type TypedArray, typedArrayName } from '../core/kind';
import { keyError } from '../core/wrong-key';

/** The characters that `JSON.stringify` may escape. Testing for them is faster than calling it. */
// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Encodes a primitive. Throws for an object or unregistered symbol, which only has an identity. */
export function encodePrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value == null) return `${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  const isSymbol = typeof value === 'symbol';
  const name = isSymbol ? Symbol.keyFor(value) : undefined;
  if (name !== undefined) return `Symbol(${quote(name)})`;
  throw keyError(
    ` is ${show(value)}, which is compared by identity, so it cannot be converted to a string`,
    isSymbol
      ? 'Use a string, or a symbol from Symbol.for()'
      : 'Compare it by content, using by() or structuralWith()',
  );
}

export function encodeDate(value: Date): string {
  const time = value.getTime();
  return time === time ? `Date("${new Date(time).toISOString()}")` : 'Date(NaN)';
}

export function encodeBytes(type: string, bytes: Uint8Array): string {
  const digits = new Array<string>(bytes.length);
  for (let i = 0; i < digits.length; i++) digits[i] = (0x100 + bytes[i]).toString(16).slice(1);
  return `${type}("${digits.join('')}")`;
}

export function encodeTypedArray(items: TypedArray): string {
  const type = typedArrayName(items)!;
  if (type === 'Uint8Array') return encodeBytes(type, items as Uint8Array);
  return `${type}(${Array.from(items, encodePrimitive).join(',')})`;
}
