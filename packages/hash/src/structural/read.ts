// Rebuilds the exact keys that write.ts wrote.
import { type Fields, setField } from '../core/fields';
import type { KeyReader } from '../core/key-reader';
import { listOf } from '../core/list-of';
import * as tag from '../core/tags';
import { readBytes } from './bytes';
import type { Shape } from './shapes';

export function readDate(from: KeyReader): Date {
  from.word();
  return new Date(from.float());
}

export function readValue(from: KeyReader): unknown {
  if (from.isAtSameValue) return from.sameValue();
  if (from.peek() === tag.DATE) return readDate(from);
  if (from.peek() === tag.BYTES) return readBytes(from);
  const shape = readShape(from);
  if (shape !== undefined) return readFields(shape, from);
  switch (from.word()) {
    case tag.LIST: {
      const items: unknown[] = [];
      for (let left = from.word(); left > 0; left--) items.push(readValue(from));
      return items;
    }
    case tag.CUSTOM:
      return from.ref();
    default:
      return from.sharedRef();
  }
}

/** Reads what `writeWhole` wrote: one value, or the items of an array of two or more. */
export function readWhole(from: KeyReader): unknown {
  const first = readValue(from);
  if (from.isDone) return first;
  const items = listOf(first, readValue(from));
  while (!from.isDone) items.push(readValue(from));
  return items;
}

/** If the next value is a plain object, returns its shape and advances to its field values. */
export function readShape(from: KeyReader): Shape | undefined {
  if (from.peek() !== tag.OBJECT) return undefined;
  from.word();
  return from.ref() as Shape;
}

function readFields({ names, order }: Shape, from: KeyReader): Fields {
  const values = new Array<unknown>(names.length);
  for (const at of order) values[at] = readValue(from);
  const object: Fields = {};
  for (let i = 0; i < names.length; i++) setField(object, names[i], values[i]);
  return object;
}
