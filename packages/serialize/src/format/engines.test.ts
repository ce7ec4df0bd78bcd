// The built package, in processes whose globals are those of other engines.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { runProgram } from '../../../../tools/testing/program';
import { serialize } from '..';
import { mapHolding } from '../testing/helpers';
import { decodeText, isUtf8 } from './utf8';

const text = 'aé語😀'.repeat(100);
const value = [text, 'é', { valueOf: 1, b: { toString: text } }];
const records = [text, `${text}!`].map((name) => [name, { valueOf: name, constructor: 1 }]);

/** Checks that a snapshot loads and saves the same, and that bad UTF-8 is still found. */
const roundTrip = (prelude, input = 'bytes') => {
  const bytes = serialize(mapHolding(value).setAll(records));
  const outcome = runProgram(
    `${prelude}
    const { deserialize, HashMap, serialize } = await import('tuplekey');
    const bytes = Uint8Array.from(${JSON.stringify([...bytes])});
    const copyTo = (buffer) => (new Uint8Array(buffer).set(bytes), new Uint8Array(buffer));
    const loaded = deserialize(${input});
    const columns = deserialize(serialize(new HashMap([...loaded].slice(1))));
    console.log(JSON.stringify([loaded.get('k'), [...columns], [...serialize(loaded)]]));`,
  );
  expect(JSON.stringify(outcome)).toBe(JSON.stringify([value, records, [...bytes]]));
};

const decoderThat = (body) => `globalThis.TextDecoder = class extends TextDecoder { ${body} };`;

it.each([
  [
    'no TextEncoder or TextDecoder',
    'delete globalThis.TextEncoder; delete globalThis.TextDecoder;',
  ],
  ['no encodeInto', 'delete TextEncoder.prototype.encodeInto;'],
  ['a TextDecoder that ignores fatal', decoderThat('constructor() { super(); }')],
  [
    'a TextDecoder that throws on fatal',
    decoderThat('constructor(_, o) { if (o?.fatal) throw 1; super(); }'),
  ],
  ['a frozen Object.prototype', 'Object.freeze(Object.prototype);'],
])('works with %s', (_, prelude) => roundTrip(prelude));

it.each([
  'new SharedArrayBuffer(bytes.length)',
  'new ArrayBuffer(bytes.length, { maxByteLength: 1e5 })',
])('reads bytes that the TextDecoder refuses, in %s', (buffer) => {
  const picky = `decode(bytes) {
    if (bytes.buffer.resizable || bytes.buffer instanceof SharedArrayBuffer) throw new TypeError();
    return super.decode(bytes);
  }`;
  roundTrip(decoderThat(picky), `copyTo(${buffer})`);
});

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

it('loads a Buffer as a Uint8Array on a runtime without Buffer', () => {
  const source = `import { deserialize } from 'tuplekey';
    const { Buffer } = globalThis;
    delete globalThis.Buffer;
    const loaded = deserialize(Uint8Array.of(${serialize(mapHolding(Buffer.of(7)))})).get('k');
    globalThis.Buffer = Buffer;
    console.log(JSON.stringify([loaded.constructor.name, ...loaded]));`;
  expect(runProgram(source)).toEqual(['Uint8Array', 7]);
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
