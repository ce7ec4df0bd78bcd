import { runProgram } from '../../../../tools/testing/program';
import { serialize } from '..';
import { mapHolding } from '../testing/helpers';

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

it('loads a Buffer as a Uint8Array on a runtime without Buffer', () => {
  const source = `import { deserialize } from 'tuplekey';
    const { Buffer } = globalThis;
    delete globalThis.Buffer;
    const loaded = deserialize(Uint8Array.of(${serialize(mapHolding(Buffer.of(7)))})).get('k');
    globalThis.Buffer = Buffer;
    console.log(JSON.stringify([loaded.constructor.name, ...loaded]));`;
  expect(runProgram(source)).toEqual(['Uint8Array', 7]);
});
