/*
 * A wire value is a value that survives a MessagePack round trip unchanged: null, a boolean, a
 * number other than -0, a well-formed string, bytes, or an array or plain object of wire values.
 * Anything else is stored as the array [tag, ...arguments], such as [date, 0] for `new Date(0)`. A
 * tag is a MessagePack extension value, and user data is never encoded as one. These tags are part
 * of the file format, and are unrelated to the tags that comparers write.
 */
import { type Fields, setField } from '@tuplekey/hash/internal';

/** The only MessagePack extension type in the format: ASCII "t". */
export const TAG_TYPE = 0x74;

/** A tag is stored as its index in this list, so new names must be added at the end. */
const NAMES = [
  'undefined',
  'hole',
  'negativeZero',
  'any',
  'bigint',
  'utf16',
  'date',
  'regExp',
  'binary',
  'map',
  'set',
  'object',
  'bareObject',
  'codec',
  'collection',
] as const;

export type TagName = (typeof NAMES)[number];

/** A tag. `type` and `data` are the fields that the encoder reads from an extension value. */
export class Tag {
  readonly type = TAG_TYPE;
  readonly data: Uint8Array;

  constructor(readonly name: TagName | 'unknown') {
    this.data = Uint8Array.of(NAMES.indexOf(name as TagName));
  }
}

function makeTags(): Record<TagName, Tag> {
  return Object.fromEntries(NAMES.map((name) => [name, new Tag(name)])) as Record<TagName, Tag>;
}

export const TAGS: Readonly<Record<TagName, Tag>> = /* @__PURE__ */ makeTags();

/** Represents any other extension value. Raising it is an error, but decoding it is not. */
export const UNKNOWN_TAG: Tag = /* @__PURE__ */ new Tag('unknown');

export function tagOf(data: Uint8Array, type: number): Tag {
  const isKnown = type === TAG_TYPE && data.length === 1 && data[0] < NAMES.length;
  return isKnown ? TAGS[NAMES[data[0]]] : UNKNOWN_TAG;
}

function makeConstants(): readonly (readonly Tag[])[] {
  return NAMES.slice(0, 4).map((name) => [TAGS[name]]);
}

/**
 * The wire values of the tags without arguments, by tag byte. They are shared: never modify one.
 */
export const CONSTANTS = /* @__PURE__ */ makeConstants();

/** Copies a wire value, so that raising, which works in place, leaves the original intact. */
export function copyWire(wire: unknown): unknown {
  if (Array.isArray(wire)) return CONSTANTS.includes(wire) ? wire : wire.map(copyWire);
  if (!isWireObject(wire)) return wire;
  const copy: Fields = {};
  for (const name of Object.keys(wire)) setField(copy, name, copyWire(wire[name]));
  return copy;
}

/** Whether a wire value is a MessagePack map. */
export function isWireObject(wire: unknown): wire is Record<string, unknown> {
  if (typeof wire !== 'object' || wire === null || Array.isArray(wire)) return false;
  return !(wire instanceof Tag) && !ArrayBuffer.isView(wire);
}
