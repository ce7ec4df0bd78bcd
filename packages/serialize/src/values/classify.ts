// Tells which objects a snapshot can hold without a codec. It works across realms.
import { isPlainPrototype, nativeKindOf, show, typedArrayName } from '@tuplekey/hash/internal';
import { CONTENTS } from '@tuplekey/map/internal';
import { type Refusal, unsupported } from '../format/refusal';
import { nodeBuffer } from './binary';

/** The name of the built-in class that made `value`. An instance of a subclass has none. */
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
  // A proxy of one has its prototype. A class that only acts like one would not come back.
  return prototype.constructor?.name === kind ? kind : undefined;
}

/** Fake timers put a subclass in the place of `Date`, and its dates outlive them. */
function isFakeDate(prototype: object): boolean {
  const maker: unknown = prototype.constructor;
  return prototype === Date.prototype || (!!maker && Object.hasOwn(maker, 'isFake'));
}

/** Whether an object that is plain data inherits nothing, not even `toString`. */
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

/** Refuses any enumerable field. */
export function refuseAllFields(value: object): void {
  for (const name of Object.keys(value)) throw extraField(name);
  refuseSymbolFields(value);
}

/** For a collection, whose other own fields are its contents and its storage. */
export function refuseNamedFields(value: object): void {
  for (const name of Object.keys(value)) if (name !== CONTENTS) throw extraField(name);
}

export function extraField(name: string | symbol): Refusal {
  return unsupported(
    `has the field ${show(name)}, which would be lost. Remove it, or pass a codec`,
  );
}
