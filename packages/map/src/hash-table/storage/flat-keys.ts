import { equalityRecipeOf, type Untyped, WRITER_PROTOCOL, writerOf } from '@tuplekey/hash/internal';

/** Describes a comparer that writes a key of primitives as just those primitives, in order. */
export interface FlatKeys {
  /**
   * What contains the primitives. A `single` key is one primitive. Under `structural` it varies, and
   * has to be read from each key.
   */
  readonly type: 'single' | 'tuple' | 'record' | 'structural';
  /** For a record, the field of each part. */
  readonly fields?: readonly string[];
  /** For a tuple or a record, the `Writer.kinds` of each part. */
  readonly partKinds?: readonly number[];
}

/** Returns undefined if the comparer has no flat keys, as with `array`, `by` or a plug-in. */
export function flatKeysOf(comparer: Untyped): FlatKeys | undefined {
  const { kinds, whole } = writerOf(comparer);
  if (kinds !== 0) return { type: whole ? 'structural' : 'single' };
  const { type, parts, fields, writers } = equalityRecipeOf(comparer) ?? {};
  // A comparer from a copy of the library with another protocol has its keys stored whole.
  if (!writers?.[WRITER_PROTOCOL] || (type !== 'tuple' && type !== 'record')) return undefined;
  const partKinds = parts!.map((part) => writerOf(part).kinds);
  return partKinds.includes(0) ? undefined : { type, fields, partKinds };
}
