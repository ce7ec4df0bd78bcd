// Buffers and their views, stored as little-endian bytes under the name of their type.
import { show } from '@tuplekey/hash/internal';
import { corrupt, SnapshotError } from '../format/snapshot-error';

/** The only global classes that a snapshot may name, each with its element size in bytes. */
const WIDTHS: Readonly<Record<string, number>> = {
  ArrayBuffer: 1,
  Buffer: 1,
  DataView: 1,
  Int8Array: 1,
  Uint8ClampedArray: 1,
  Int16Array: 2,
  Uint16Array: 2,
  Float16Array: 2,
  Int32Array: 4,
  Uint32Array: 4,
  Float32Array: 4,
  Float64Array: 8,
  BigInt64Array: 8,
  BigUint64Array: 8,
};

type ViewType = new (buffer: ArrayBuffer) => object;

interface BufferClass {
  readonly prototype: object;
  from(buffer: ArrayBuffer): object;
}

/** The class `Buffer`, on a runtime that has it. */
export function nodeBuffer(): BufferClass | undefined {
  return Reflect.get(globalThis, 'Buffer');
}

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] > 0;
}

const IS_LITTLE_ENDIAN = /* @__PURE__ */ isLittleEndian();

/** Converts elements between this machine's byte order and little-endian, in place. */
function reorder<B extends Uint8Array>(bytes: B, width: number): B {
  if (IS_LITTLE_ENDIAN || width === 1) return bytes;
  for (let at = 0; at < bytes.length; at += width) bytes.subarray(at, at + width).reverse();
  return bytes;
}

/**
 * Returns the little-endian bytes of `value`. It copies them, since a codec may reuse its buffer.
 */
export function bytesOf(value: ArrayBuffer | ArrayBufferView, type: string): Uint8Array {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  return reorder(bytes.slice(), WIDTHS[type] ?? 1);
}

/** Creates an instance of the class `type` from a copy of `bytes`. */
export function binaryOf(type: string, bytes: Uint8Array): object {
  if (!Object.hasOwn(WIDTHS, type) || bytes.length % WIDTHS[type] !== 0) {
    throw corrupt(`${bytes.length} bytes do not make a ${show(type)}`);
  }
  const { buffer } = reorder(new Uint8Array(bytes), WIDTHS[type]);
  if (type === 'ArrayBuffer') return buffer;
  if (type === 'Buffer') return nodeBuffer()?.from(buffer) ?? new Uint8Array(buffer);
  const View = (globalThis as unknown as Record<string, ViewType | undefined>)[type];
  if (View) return new View(buffer);
  const message = `The snapshot holds a ${type}, which this engine lacks. Load it in a newer one.`;
  throw new SnapshotError('unsupported', message);
}
