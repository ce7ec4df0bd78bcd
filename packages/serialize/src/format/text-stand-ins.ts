// @msgpack/msgpack creates a TextEncoder and a TextDecoder when it is imported, which throws on an
// engine that has neither. The build bundles the library with these classes in their place (see
// `inject` in tsdown.config.mts).
//
// Warning: the build replaces every bare `TextEncoder` and `TextDecoder` in all three packages, not
// only in that library, and these classes have only the methods that the library calls. So
// `new TextEncoder().encode(text)` would pass the tests, which run on the source, and throw in the
// built package. Use the functions of utf8.ts, or write `globalThis.TextEncoder`, which is not
// replaced. engines.test.ts fails if a stand-in is used anywhere else in the build.
import { decodeText, encodeInto } from './utf8';

export class EncoderStandIn {
  encodeInto(text: string, bytes: Uint8Array): void {
    encodeInto(text, bytes);
  }
}

export class DecoderStandIn {
  /** `prescan` has already checked that `bytes` are UTF-8. */
  decode(bytes: Uint8Array): string {
    return decodeText(bytes)!;
  }
}
