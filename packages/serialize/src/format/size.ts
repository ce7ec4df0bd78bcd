// The size measure behind `limits.entrySize` and the length of chunks. Writing and reading both
// compute it on wire values, so they always agree.
import { type Limits, limitError } from './limits';
import { Tag } from './tags';

/** The size of every item, to which a string or byte array adds its length. */
export const ITEM_SIZE = 8;

/**
 * A chunk ends with the entry that brings it to this size. This bounds memory and blocking time.
 */
export const CHUNK_SIZE = 0x10_0000;
/**
 * The most entries in a chunk. Longer chunks store fewer dictionary strings twice, but the garbage
 * of shorter ones is collected in the young generation, which is cheaper.
 */
export const CHUNK_ENTRIES = 8192;

/** The size of a wire value, or NaN if it nests more than `levels` deep. */
export function sizeOf(wire: unknown, levels: number): number {
  if (typeof wire === 'string') return ITEM_SIZE + wire.length;
  return typeof wire === 'object' && wire !== null ? sizeOfObject(wire, levels) : ITEM_SIZE;
}

function sizeOfObject(wire: object, levels: number): number {
  let size = ITEM_SIZE;
  if (Array.isArray(wire)) {
    if (levels === 0) return NaN;
    for (let i = 0; i < wire.length; i++) size += sizeOf(wire[i], levels - 1);
    return size;
  }
  if (wire instanceof Tag) return size;
  if (ArrayBuffer.isView(wire)) return size + wire.byteLength;
  if (levels === 0) return NaN;
  for (const name of Object.keys(wire)) {
    size += ITEM_SIZE + name.length + sizeOf((wire as Record<string, unknown>)[name], levels - 1);
  }
  return size;
}

/** Returns `size`, the size of the entry at `index`. Throws if the entry exceeds a limit. */
export function checkedSize(index: number, size: number, limits: Limits): number {
  if (size <= limits.entrySize) return size;
  throw limitError(`Entry ${index}`, Number.isNaN(size) ? 'depth' : 'entrySize', limits);
}

/** The size of a tuple, or of a record with these field names, not counting its parts. */
export function sizeOfContainer(names: readonly string[] = []): number {
  return names.reduce((sum, name) => sum + ITEM_SIZE + name.length, ITEM_SIZE);
}

/** Adds the size of each of the first `count` wire values to that of its row. */
export function addSizes(
  sizes: Float64Array,
  wires: readonly unknown[],
  count: number,
  levels: number,
): void {
  for (let i = 0; i < count; i++) sizes[i] += sizeOf(wires[i], levels);
}

/** The longest payload possible within `limits`. A UTF-16 code unit takes at most three bytes. */
export function maxPayloadBytes(limits: Limits): number {
  return 3 * (limits.entrySize + 2 * CHUNK_SIZE);
}
