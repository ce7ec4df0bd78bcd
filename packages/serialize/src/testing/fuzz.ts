import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decode, encode } from '@msgpack/msgpack';
import fc from 'fast-check';
import { runProgram } from '../../../../tools/testing/program';
import { HashMap } from '@tuplekey/map';
import { serialize } from '..';
import { forgeVersion, payloadsOf } from './forge';
import { SAMPLE_OPTIONS, SAMPLES } from './samples';
import { SUPPORTED_VALUES } from './values';

/** Bytes to insert: huge length fields, deep nesting, extreme numbers, and tags. */
const SPLICES = [
  ...[
    'dd01ffffff',
    'dfffffffff',
    'dcffff'.repeat(50),
    'dbffffffff',
    'c6ffffffff',
    '91'.repeat(700),
  ],
  ...[
    'cfffffffffffffffff',
    'd38000000000000000',
    'cb7ff8000000000000',
    'ce0fffffff',
    'c0',
    '90',
    '80',
  ],
  ...Array.from({ length: 16 }, (_, tag) => `d474${tag.toString(16).padStart(2, '0')}`),
].map((hex) => Buffer.from(hex, 'hex'));

/** Every place in a decoded payload, as [container, key]. */
function placesIn(node) {
  const isContainer = Array.isArray(node) || node?.constructor === Object;
  return isContainer
    ? Object.keys(node).flatMap((key) => [[node, key], ...placesIn(node[key])])
    : [];
}

/**
 * Mutates either the bytes, to test the decoder, or the decoded structure, to test what follows.
 */
function mutate(payload, [how, a, b]) {
  const at = a % (payload.length + 1);
  const splice = (insert, skip) =>
    Buffer.concat([payload.subarray(0, at), insert, payload.subarray(at + skip)]);
  if (how === 0) return splice(Uint8Array.of(b), 1);
  if (how === 1) return splice(SPLICES[b % SPLICES.length], b % 3);
  const root = [decode(payload)];
  const places = placesIn(root);
  const [[node, key], [other, otherKey]] = [a, b].map((n) => places[n % places.length]);
  const copy = decode(encode(other[otherKey]));
  if (how === 2) node[key] = copy;
  else if (how === 3) node[key] = [null, -1, 2 ** 28, 0.5, '__proto__', [], {}, true][b % 8];
  else if (!Array.isArray(node)) delete node[key];
  else node.splice(+key, how - 4, ...(how === 4 ? [copy] : []));
  return Buffer.from(encode(root[0]));
}

/**
 * Loads `count` mutated snapshots with valid checksums under a 128 MB heap, and counts the
 * outcomes. The program fails on any error other than a SnapshotError, and on an inconsistent
 * collection.
 */
export function fuzz(count, file) {
  const maps = Object.entries(SUPPORTED_VALUES).map((entry) => new HashMap([entry, [entry, 1]]));
  const samples = Object.values(SAMPLES).map((make) => make());
  const several = [0, 3, 9].map((i) => ({ a: samples[i + 1], none: new HashMap(), b: maps[i] }));
  const files = [...samples, ...several, ...maps].map((each, i) =>
    serialize(each, { ...SAMPLE_OPTIONS, version: i % 2 }),
  );
  const seeds = files.map(payloadsOf);
  const seed = fc.oneof(fc.nat(samples.length + several.length - 1), fc.nat(seeds.length - 1));
  const change = fc.tuple(fc.nat(5), fc.nat(), fc.nat());
  const plans = fc.sample(fc.noBias(fc.tuple(seed, fc.nat(), change)), count);
  const lines = plans.map(([index, place, plan], i) => {
    const { length } = seeds[index];
    const frame = length === 3 ? [0, 1, 1, 1, 1, 2][place % 6] : place % length;
    const payloads = seeds[index].with(frame, mutate(seeds[index][frame], plan));
    // Now and then, contents that need a newer format claim to be format 1.
    const bytes = forgeVersion(i % 16 === 0 ? 1 : files[index][9], payloads);
    if (i % 10 !== 1) return bytes.toString('base64');
    // One in ten is compressed, and in half of those the gzip data itself is damaged.
    const packed = gzipSync(bytes);
    return (i % 20 === 1 ? packed : mutate(packed, [plan[0] % 2, plan[1], plan[2]])).toString(
      'base64',
    );
  });
  writeFileSync(file, lines.join('\n'));
  return runProgram(
    `import assert from 'node:assert';
    import { createReadStream, writeFileSync } from 'node:fs';
    import { createInterface } from 'node:readline';
    import { by, deserialize, named, serialize, SnapshotError } from 'tuplekey';
    import { load, loadSync } from 'tuplekey/node';
    class Box { constructor(data) { this.data = data; } }
    const options = {
      comparers: [named('id', by((user) => user.id))],
      codecs: [{ name: 'point', is: (x) => x instanceof Box, encode: (x) => x.data, decode: (x) => new Box(x) }],
    };
    const sizes = (loaded, sizeOf = (each) => each.size) =>
      (Symbol.iterator in loaded ? [loaded] : Object.values(loaded)).map(sizeOf);
    const packed = ${JSON.stringify(`${file}.gz`)};
    function open(bytes) {
      if (bytes[0] === 0xa8) return deserialize(bytes, options);
      writeFileSync(packed, bytes);
      return (bytes.length % 2 ? load : loadSync)(packed, options);
    }
    const prototypes = () => [Object, Array, Function].map((type) => Reflect.ownKeys(type.prototype));
    const before = prototypes();
    const outcomes = {};
    for await (const line of createInterface(createReadStream(${JSON.stringify(file)}))) {
      let outcome = 'loaded';
      try {
        const loaded = await open(Buffer.from(line, 'base64'));
        assert.deepEqual(sizes(loaded, (each) => [...each].length), sizes(loaded));
        assert.deepEqual(sizes(deserialize(serialize(loaded, options), options)), sizes(loaded));
      } catch (error) {
        if (!(error instanceof SnapshotError)) throw new Error(line, { cause: error });
        outcome = error.code;
      }
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
    assert.deepEqual(prototypes(), before);
    console.log(JSON.stringify(outcomes));`,
    ['--max-old-space-size=128'],
  );
}
