/*
 * A wire value is one that MessagePack carries unharmed: null, a boolean, a number other than -0, a
 * well-formed string, bytes, or an array or object of wire values. Anything else is stored as the
 * array [tag, ...arguments]. A tag is an extension value, which user data never becomes.
 */
import { type Fields, setField } from '@tuplekey/hash/internal';

/** The one extension type of the format: "t". */
export const TAG_TYPE = 0x74;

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

  constructor(readonly name: TagName | 'unknown') {
    this.data = Uint8Array.of(NAMES.indexOf(name as TagName));
  }
}

function makeTags(): Record<TagName, Tag> {
  return Object.fromEntries(NAMES.map((name) => [name, new Tag(name)])) as Record<TagName, Tag>;
}

export const TAGS: Readonly<Record<TagName, Tag>> = /* @__PURE__ */ makeTags();

/** Any other extension value. It is an error only where it is read, not in an ignored field. */
export const UNKNOWN_TAG: Tag = /* @__PURE__ */ new Tag('unknown');

export function tagOf(data: Uint8Array, type: number): Tag {
  const isKnown = type === TAG_TYPE && data.length === 1 && data[0] < NAMES.length;
  return isKnown ? TAGS[NAMES[data[0]]] : UNKNOWN_TAG;
}

function makeConstants(): readonly (readonly Tag[])[] {
  return NAMES.slice(0, 4).map((name) => [TAGS[name]]);
}

/** The wire values whose tags take no arguments, by the tag's byte. Nothing writes to them. */
export const CONSTANTS = /* @__PURE__ */ makeConstants();

/** A copy of a wire value that may be raised in place. */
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
