// Determines which objects a snapshot can hold without a codec, including those of other realms.
import { isPlainPrototype, nativeKindOf, show, typedArrayName } from '@tuplekey/hash/internal';
import { CONTENTS } from '@tuplekey/map/internal';
import { type Refusal, unsupported } from '../format/refusal';
import { nodeBuffer } from './binary';

/** Returns the name of `value`'s built-in class, or undefined for a subclass or any other class. */
export function nativeTypeOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value);
  const typedArray = typedArrayName(value);
  if (typedArray) {
    const maker = prototype.constructor;
    const isNamedBuffer = maker?.name === 'Buffer' && Object.hasOwn(maker, 'isBuffer');
    if (isNamedBuffer || prototype === nodeBuffer()?.prototype) return 'Buffer';
    return Object.hasOwn(prototype, 'BYTES_PER_ELEMENT') ? typedArray : undefined;
  }
  if (!isPlainPrototype(Object.getPrototypeOf(prototype)) && !isFakeDate(prototype)) return;
  const kind = ArrayBuffer.isView(value) ? 'DataView' : nativeKindOf(value);
  if (kind !== 'Map' && kind !== 'Set') return kind === 'reference' ? undefined : kind;
  // Accept a proxy of a Map or Set, which has the same prototype. Reject a class that only imitates
  // one, because it would load as a different class.
  return prototype.constructor?.name === kind ? kind : undefined;
}

/** Fake timers replace `Date` with a subclass, whose instances remain after it is restored. */
function isFakeDate(prototype: object): boolean {
  const maker: unknown = prototype.constructor;
  return prototype === Date.prototype || (!!maker && Object.hasOwn(maker, 'isFake'));
}

/** Whether a plain object with this prototype inherits nothing, as with `Object.create(null)`. */
export function isBare(prototype: object | null): boolean {
  return prototype !== Object.prototype && (prototype === null || !('isPrototypeOf' in prototype));
}

export function needsCodec(value: object): Refusal {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const isNamed = typeof name === 'string' && name !== '' && name !== 'Object';
  const what = isNamed ? `an instance of ${name}` : 'an object with a custom prototype';
  return unsupported(`is ${what}. Pass a codec for it in the option codecs, or store plain data`);
}

export function refuseSymbolFields(value: object): void {
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) throw extraField(symbol);
  }
}

/** Throws a `Refusal` if `value` has any own enumerable field. */
export function refuseAllFields(value: object): void {
  for (const name of Object.keys(value)) throw extraField(name);
  refuseSymbolFields(value);
}

/** Throws a `Refusal` if a collection has a string-keyed field that is not the library's own. */
export function refuseNamedFields(value: object): void {
  for (const name of Object.keys(value)) if (name !== CONTENTS) throw extraField(name);
}

export function extraField(name: string | symbol): Refusal {
  return unsupported(
    `has the field ${show(name)}, which would be lost. Remove it, or pass a codec`,
  );
}
