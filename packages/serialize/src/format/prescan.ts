import { corrupt } from '../error';

// Both tables have a column for each head byte from c0 to df.
// prettier-ignore
const LENGTH_BYTES = [
  // nil, bool  bin        ext        float   uint          int           fixext            str        array, map
  0, 0, 0, 0,   1, 2, 4,   1, 2, 4,   0, 0,   0, 0, 0, 0,   0, 0, 0, 0,   0, 0, 0, 0, 0,    1, 2, 4,   2, 4, 2, 4,
];
// prettier-ignore
const FIXED_BYTES = [
  0, 0, 0, 0,   0, 0, 0,   1, 1, 1,   4, 8,   1, 2, 4, 8,   1, 2, 4, 8,   2, 3, 5, 9, 17,   0, 0, 0,   0, 0, 0, 0,
];

/**
 * Checks that `bytes` are exactly one MessagePack value, so that every length in it is backed by
 * bytes. The decoder would allocate whatever a length claims. Returns whether the value nests at
 * most `levels` deep.
 */
export function prescan(bytes: Uint8Array, levels: number): boolean {
  const end = bytes.length;
  /** How many items each enclosing container still lacks. */
  const outer: number[] = [];
  let lacking = 1;
  let at = 0;
  for (;;) {
    while (lacking === 0 && outer.length > 0) lacking = outer.pop()!;
    if (lacking === 0 || at >= end) break;
    lacking--;
    const head = bytes[at++];
    if (head < 0x80 || head >= 0xe0) continue;
    let items = 0;
    if (head < 0x90) items = 2 * (head - 0x80);
    else if (head < 0xa0) items = head - 0x90;
    else if (head < 0xc0) at += head - 0xa0;
    else {
      let length = 0;
      for (let n = LENGTH_BYTES[head - 0xc0]; n > 0; n--) {
        length = length * 256 + (bytes[at++] ?? 0);
      }
      if (head >= 0xdc) items = head >= 0xde ? 2 * length : length;
      else at += length + FIXED_BYTES[head - 0xc0];
    }
    if (items === 0) continue;
    if (outer.length === levels) return false;
    outer.push(lacking);
    lacking = items;
  }
  if (lacking > 0 || at > end) throw corrupt('a length in it claims more than its frame holds');
  if (at < end) throw corrupt('a frame holds more than one value');
  return true;
}
