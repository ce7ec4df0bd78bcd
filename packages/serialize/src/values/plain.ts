// Recognizes values that need little or no lowering.
import type { Fields } from '@tuplekey/hash/internal';
import { MAX_PARTS } from '../format/pack-column';
import { survivesUtf8 } from '../format/utf8';

/** Returns the field names of `value` if it is a plain object that fits a 'records' column. */
export function recordNamesOf(value: unknown): string[] | undefined {
  if (!isLocalObject(value)) return undefined;
  const names = Object.keys(value);
  const fits = names.length > 0 && names.length <= MAX_PARTS && names.every(isPlainName);
  return fits ? names : undefined;
}

function isLocalObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether `value` is a plain object of this realm with exactly these fields, in this order. */
export function hasFields(value: unknown, names: readonly string[]): value is Fields {
  if (!isLocalObject(value)) return false;
  let count = 0;
  // Unlike Object.keys, for-in allocates no array.
  for (const name in value) {
    if (name !== names[count++] || !Object.prototype.hasOwnProperty.call(value, name)) return false;
  }
  return count === names.length;
}

/** Whether `value` is a short array of plain primitives. */
export function isFlatWire(value: unknown): boolean {
  if (!Array.isArray(value) || value.length > MAX_PARTS) return false;
  for (let i = 0; i < value.length; i++) if (!isPlainPrimitive(value[i])) return false;
  return true;
}

/** Whether a value is its own wire value. */
export function isPlainPrimitive(value: unknown): boolean {
  if (typeof value === 'string') return survivesUtf8(value);
  if (typeof value === 'number') return value === value && !Object.is(value, -0);
  return typeof value === 'boolean' || value === null;
}

/** Whether a field name can be the key of a MessagePack map. The decoder rejects `__proto__`. */
export function isPlainName(name: string): boolean {
  return name !== '__proto__' && survivesUtf8(name);
}
