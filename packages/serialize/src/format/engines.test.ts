// The built package, in processes whose globals are those of other engines.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { decodeText, isUtf8 } from './utf8';

it('uses the incomplete TextEncoder and TextDecoder stand-ins only in the MessagePack library', () => {
  const dist = join(__dirname, '../../../../dist');
  const uses = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.mjs'))
    .flatMap((file) => {
      const code = readFileSync(join(dist, file), 'utf8');
      return (code.match(/new (En|De)coderStandIn/g) ?? []).map(
        (use) => `${basename(file)}: ${use}`,
      );
    });
  expect(new Set(uses)).toEqual(
    new Set(['msgpack.mjs: new EncoderStandIn', 'msgpack.mjs: new DecoderStandIn']),
  );
});

it("agrees with the engine's strict decoder on what is UTF-8", () => {
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const edges = [
    0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...edges), { maxLength: 4 }), (list) => {
      const bytes = Uint8Array.from(list);
      let expected;
      try {
        expected = strict.decode(bytes);
      } catch {
        expected = undefined;
      }
      expect([decodeText(bytes), isUtf8(bytes, 0, list.length)]).toEqual([
        expected,
        expected !== undefined,
      ]);
    }),
    { numRuns: 3000 },
  );
});
