// @msgpack/msgpack makes a TextEncoder and a TextDecoder as it is imported, which throws where the
// engine has none. The build bundles it with these in their place: see tsdown.config.mts.
import { decodeText, encodeInto } from './utf8';

export class EncoderStandIn {
  encodeInto(text: string, bytes: Uint8Array): void {
    encodeInto(text, bytes);
  }
}

export class DecoderStandIn {
  /** The prescan has found `bytes` to be UTF-8. */
  decode(bytes: Uint8Array): string {
    return decodeText(bytes)!;
  }
}
