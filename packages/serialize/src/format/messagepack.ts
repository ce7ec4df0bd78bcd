import { Decoder, Encoder, type ExtensionCodecType } from '@msgpack/msgpack';
import { corrupt, messageOf, SnapshotError } from '../error';
import { type Limits, overLimit } from '../limits';
import { MAX_PAYLOAD_BYTES } from './frames';
import { prescan } from './prescan';
import { Tag, tagOf } from './tags';

/** Room for the header's comparers, and for the columns around a chunk's values. */
const SPARE_LEVELS = 64;

const extensionCodec: ExtensionCodecType<undefined> = {
  tryToEncode: (value) => (value instanceof Tag ? value : null),
  decode: tagOf,
};

/** Makes a function that encodes a wire value. Its result is valid until its next call. */
export function payloadEncoder(): (wire: unknown) => Uint8Array {
  const encoder = new Encoder({ extensionCodec, maxDepth: Infinity });
  return (wire) => {
    let cause: unknown;
    try {
      const payload = encoder.encodeSharedRef(wire);
      if (payload.length <= MAX_PAYLOAD_BYTES) return payload;
    } catch (error) {
      // Wire values always encode, unless the memory for them is refused.
      cause = error;
    }
    const message = `An entry is too large to encode: the format allows ${MAX_PAYLOAD_BYTES} bytes. Split its value.`;
    throw new SnapshotError('limit', message, { cause });
  };
}

function mapKeyConverter(key: unknown): string {
  if (typeof key === 'string') return key;
  throw corrupt('a field name is not a string');
}

/** The wire value in `payload`. Bytes in it alias the payload. */
export function decodePayload(payload: Uint8Array, limits: Limits): unknown {
  if (!prescan(payload, limits.depth + SPARE_LEVELS)) {
    throw overLimit('A value in the snapshot', 'depth', limits);
  }
  try {
    return new Decoder({ extensionCodec, mapKeyConverter }).decode(payload);
  } catch (cause) {
    if (cause instanceof SnapshotError) throw cause;
    throw corrupt(`a frame is not valid MessagePack (${messageOf(cause)})`, { cause });
  }
}
