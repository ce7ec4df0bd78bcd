// Builds snapshots with valid checksums around arbitrary contents, so that those reach the parser.
import { FrameReader, FrameWriter } from '../format/frames';
import { DEFAULT_LIMITS } from '../format/limits';
import { payloadEncoder } from '../format/messagepack';
import { signature } from '../format/signature';

/** Each payload is bytes, or a wire value to encode. */
export function forge(...payloads) {
  return forgeVersion(1, payloads);
}

export function forgeVersion(version, payloads) {
  const frames = new FrameWriter();
  const encode = payloadEncoder();
  const framed = payloads.map((each) =>
    frames.frame(ArrayBuffer.isView(each) ? each : encode(each)),
  );
  return Buffer.concat([signature(version), ...framed]);
}

export function payloadsOf(bytes) {
  return Array.from(new FrameReader(DEFAULT_LIMITS).payloads(bytes), (each) => Buffer.from(each));
}

export function header(count, comparer: unknown = 'structural', kind = 'HashSet') {
  return { kind, options: { comparer }, count };
}

/** A HashSet of `count` keys in `column`. */
export function forgeColumn(column, count = 1) {
  return forge(header(count), [count, column], { count });
}

/** A HashSet whose one key is this wire value, or these bytes of MessagePack. */
export function forgeKey(key) {
  if (!Buffer.isBuffer(key)) return forgeColumn(['values', [key]]);
  const start = payloadEncoder()([1, ['values', [null]]]).subarray(0, -1);
  return forge(header(1), Buffer.concat([start, key]), { count: 1 });
}
