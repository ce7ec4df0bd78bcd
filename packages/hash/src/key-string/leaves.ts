// The spellings of what holds no other value. They are a stored format, and never change.
import { show } from '../core/show';
import { type TypedArray, typedArrayName } from '../core/kind';
import { keyError } from '../core/wrong-key';

/** What `JSON.stringify` may escape. A test for it costs less than the call. */
// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\x00-\x1f\ud800-\udfff]/;

export function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Spells a primitive. Anything else goes by identity here. */
export function spellPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value == null) return `${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  const isSymbol = typeof value === 'symbol';
  const name = isSymbol ? Symbol.keyFor(value) : undefined;
  if (name !== undefined) return `Symbol(${quote(name)})`;
  throw keyError(
    ` is ${show(value)}, which goes by identity, so no string can stand for it`,
    isSymbol
      ? 'Use a string, or a symbol from Symbol.for()'
      : 'Key by its content, with by() or structuralWith()',
  );
}

export function spellDate(value: Date): string {
  const time = value.getTime();
  return time === time ? `Date("${new Date(time).toISOString()}")` : 'Date(NaN)';
}

export function spellBytes(type: string, bytes: Uint8Array): string {
  const digits = new Array<string>(bytes.length);
  for (let i = 0; i < digits.length; i++) digits[i] = (0x100 + bytes[i]).toString(16).slice(1);
  return `${type}("${digits.join('')}")`;
}

export function spellTypedArray(items: TypedArray): string {
  const type = typedArrayName(items)!;
  if (type === 'Uint8Array') return spellBytes(type, items as Uint8Array);
  return `${type}(${Array.from(items, spellPrimitive).join(',')})`;
}
