import { DecodeError, Decoder, Encoder, type ExtensionCodecType } from '@msgpack/msgpack';
import { corrupt, messageOf, SnapshotError, tooLargeToBuild } from './snapshot-error';
import { FieldNames } from './field-names';
import { MAX_PAYLOAD_BYTES } from './frames';
import { type Limits, limitError } from './limits';
import { FOLDED_TYPE, prescan } from './prescan';
import { CONSTANTS, Tag, tagOf } from './tags';

/** Extra nesting allowed for the header's comparers, and for the columns around chunk values. */
const SPARE_LEVELS = 64;

const extensionCodec: ExtensionCodecType<undefined> = {
  tryToEncode: (value) => (value instanceof Tag ? value : null),
  decode: tagOf,
};

/** A payload with this many constants, such as array holes, is copied and folded: see `prescan`. */
const MIN_FOLDED = 0x1_0000;

const foldedCodec: ExtensionCodecType<undefined> = {
  tryToEncode: () => null,
  decode: (data, type) => (type === FOLDED_TYPE ? CONSTANTS[data[0]] : tagOf(data, type)),
};

/** Returns a function that encodes a wire value. Each result is valid only until the next call. */
export function payloadEncoder(): (wire: unknown) => Uint8Array {
  const encoder = new Encoder({ extensionCodec, maxDepth: Infinity });
  return (wire) => {
    let cause: unknown;
    try {
      const payload = encoder.encodeSharedRef(wire);
      if (payload.length <= MAX_PAYLOAD_BYTES) return payload;
    } catch (error) {
      // Encoding a wire value can fail only if memory cannot be allocated.
      cause = error;
    }
    const message = `An entry is too large to encode: the format allows ${MAX_PAYLOAD_BYTES} bytes. Split its value.`;
    throw new SnapshotError('limit', message, { cause });
  };
}

/** Decodes the wire value in `payload`. Byte arrays in the result may be views of `payload`. */
export function decodePayload(payload: Uint8Array, limits: Limits): unknown {
  const levels = limits.depth + SPARE_LEVELS;
  const scan = prescan(payload, levels);
  if (scan === undefined) throw limitError('A value in the snapshot', 'depth', limits);
  const folds = scan.constants >= MIN_FOLDED;
  const bytes = folds ? new Uint8Array(payload) : payload;
  if (folds) prescan(bytes, levels, true);
  const names = new FieldNames();
  try {
    const options = {
      extensionCodec: folds ? foldedCodec : extensionCodec,
      mapKeyConverter: names.convert,
    };
    return names.restore(new Decoder(options).decode(bytes));
  } catch (cause) {
    if (cause instanceof SnapshotError) throw cause;
    if (!(cause instanceof DecodeError)) throw tooLargeToBuild(cause);
    throw corrupt(`a frame is not valid MessagePack (${messageOf(cause)})`, { cause });
  }
}
