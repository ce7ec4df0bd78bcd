// Encodes and decodes UTF-8 on any engine. TextEncoder and TextDecoder are used only for speed,
// because they may be missing, be a lax polyfill, or reject valid bytes in a shared or resizable
// buffer. Always reach them through `globalThis`: see text-stand-ins.ts.

const ASCII_END = 0x80;
const FIRST_ASTRAL = 0x1_0000;
/** The smallest code points that take 1, 2, 3 and 4 bytes. */
const MIN_CODE_POINT = [0, 0x80, 0x800, FIRST_ASTRAL];
const LEAD_BITS = [0, 0xc0, 0xe0, 0xf0];

/** How many code units can safely be spread into one call of `String.fromCharCode`. */
export const BATCH = 4096;

type Decoder = InstanceType<typeof TextDecoder>;

let encoder: Partial<InstanceType<typeof TextEncoder>> | undefined;
/** Undefined until first use, and null if the engine has no strict decoder. */
let decoder: Decoder | null | undefined;

const BYTE_ORDER_MARK = 0xfeff;
const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * Whether a string survives a UTF-8 round trip. A lone surrogate does not, and neither does a
 * leading byte order mark, which decoders drop.
 */
export function survivesUtf8(text: string & { isWellFormed?(): boolean }): boolean {
  if (text.length > 0 && text.charCodeAt(0) === BYTE_ORDER_MARK) return false;
  return text.isWellFormed ? text.isWellFormed() : !LONE_SURROGATE.test(text);
}

/** Writes well-formed `text` into `bytes`, which must have room for it. Returns the bytes used. */
export function encodeInto(text: string, bytes: Uint8Array): number {
  encoder ??= globalThis.TextEncoder ? new globalThis.TextEncoder() : {};
  if (encoder.encodeInto) return encoder.encodeInto(text, bytes).written;
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    let more = point < ASCII_END ? 0 : point < 0x800 ? 1 : point < FIRST_ASTRAL ? 2 : 3;
    if (more === 3) i++;
    bytes[at++] = LEAD_BITS[more] | (point >> (6 * more));
    while (more-- > 0) bytes[at++] = 0x80 | ((point >> (6 * more)) & 0x3f);
  }
  return at;
}

/** How many bytes follow a lead byte that is not ASCII. */
function continuationBytes(lead: number): number {
  return lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
}

/** Decodes the multi-byte code point that starts at `at`. Returns -1 if it is not valid UTF-8. */
function pointAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  const more = continuationBytes(lead);
  if (lead < 0xc0 || lead > 0xf4 || at + more >= end) return -1;
  let point = lead & (0x3f >> more);
  for (let i = 1; i <= more; i++) {
    if ((bytes[at + i] & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (bytes[at + i] & 0x3f);
  }
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  return point < MIN_CODE_POINT[more] || point > 0x10_ffff || isSurrogate ? -1 : point;
}

export function isUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] < ASCII_END) continue;
    if (pointAt(bytes, at, end) < 0) return false;
    at += continuationBytes(bytes[at]);
  }
  return true;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The engine's decoder, if it keeps a byte order mark and throws on bad bytes. */
function strictDecoder(): Decoder | null {
  const made = attempt(() => new globalThis.TextDecoder('utf-8', { fatal: true, ignoreBOM: true }));
  const read = (...bytes: number[]): unknown => attempt(() => made?.decode(Uint8Array.from(bytes)));
  return read(0xff) === undefined && read(0xef, 0xbb, 0xbf) === '\ufeff' ? made! : null;
}

/**
 * Decodes UTF-8. Returns undefined if it is invalid, and throws if the string would be too long.
 */
export function decodeText(bytes: Uint8Array): string | undefined {
  if (decoder === undefined) decoder = strictDecoder();
  return attempt(() => decoder?.decode(bytes)) ?? decodeByHand(bytes);
}

function decodeByHand(bytes: Uint8Array): string | undefined {
  const strings: string[] = [];
  for (let at = 0; at < bytes.length;) {
    const units: number[] = [];
    for (; at < bytes.length && units.length < BATCH; at++) {
      let point = bytes[at];
      if (point >= ASCII_END) {
        point = pointAt(bytes, at, bytes.length);
        if (point < 0) return undefined;
        at += continuationBytes(bytes[at]);
      }
      if (point < FIRST_ASTRAL) units.push(point);
      else units.push(0xd800 | ((point - FIRST_ASTRAL) >> 10), 0xdc00 | (point & 0x3ff));
    }
    strings.push(String.fromCharCode(...units));
  }
  return strings.join('');
}
