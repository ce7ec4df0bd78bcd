/*
 * A wire value is one that MessagePack carries unharmed: null, a boolean, a number other than -0, a
 * well-formed string, bytes, or an array or object of wire values. Anything else is stored as the
 * array [tag, ...arguments]. A tag is an extension value, which user data never becomes.
 */
import { corrupt } from '../error';

/** The one extension type of the format: "t". */
const TAG_TYPE = 0x74;

/** A tag's byte is its place here, so names are only ever added at the end. */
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

/** It has the fields that the encoder reads from an extension value. */
export class Tag {
  readonly type = TAG_TYPE;
  readonly data: Uint8Array;

  constructor(readonly name: TagName) {
    this.data = Uint8Array.of(NAMES.indexOf(name));
  }
}

function makeTags(): Record<TagName, Tag> {
  return Object.fromEntries(NAMES.map((name) => [name, new Tag(name)])) as Record<TagName, Tag>;
}

export const TAGS: Readonly<Record<TagName, Tag>> = /* @__PURE__ */ makeTags();

export function tagOf(data: Uint8Array, type: number): Tag {
  if (type === TAG_TYPE && data.length === 1 && data[0] < NAMES.length) return TAGS[NAMES[data[0]]];
  throw corrupt('it holds an unknown extension value');
}

/** Whether a wire value is a MessagePack map. */
export function isWireObject(wire: unknown): wire is Record<string, unknown> {
  if (typeof wire !== 'object' || wire === null || Array.isArray(wire)) return false;
  return !(wire instanceof Tag) && !ArrayBuffer.isView(wire);
}
