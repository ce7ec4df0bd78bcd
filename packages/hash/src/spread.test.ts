import { HOSTILE_KEYS } from '../../../tools/testing/hostile-keys';
import { array, combine, hashBytes, hashNumber, hashString, identity, number, record } from '.';
import { structural, tuple, unordered } from '.';
import { Point } from './testing/values';

const SEEDS = [0, 1, 0x2545f491];
const range = (length) => Array.from({ length }, (_, i) => i);
const grid = range(100).flatMap((x) => range(100).map((y) => [x, y]));

/** Random 32-bit hashes of 10,000 keys collide more than twice in one try of four million. */
function expectSpread(keys, hash) {
  for (const seed of SEEDS) {
    const distinct = new Set(keys.map((key) => hash(key, seed))).size;
    expect(keys.length - distinct).toBeLessThanOrEqual(2);
  }
}

test.each(Object.entries(HOSTILE_KEYS))('%s spread as random keys do', (_, make) => {
  const keys = make();
  expectSpread(keys, structural.hash);
  expectSpread(keys, array(identity).hash);
});

const weak = (hash) => ({ hash, equals: Object.is });
const asRecord = record({ x: number, y: number });

// prettier-ignore
test.each([
  ['structural arrays', structural.hash],
  ['structural objects', ([x, y], seed) => structural.hash({ x, y }, seed)],
  ['structural maps', (pair, seed) => structural.hash(new Map([pair]), seed)],
  ['structural sets', ([x, y], seed) => structural.hash(new Set([x, y + 100]), seed)],
  ['tuple', tuple(number, number).hash],
  ['record', ([x, y], seed) => asRecord.hash({ x, y }, seed)],
  ['unordered', ([x, y], seed) => unordered(number).hash([x, x, y + 100], seed)],
  ['plug-ins with fractions and timestamps', tuple(weak((x) => x / 128), weak((y) => y * 2 ** 32)).hash],
  ['combine on raw parts', ([x, y], seed) => combine(combine(seed, x), y)],
  ['hashBytes', (pair, seed) => hashBytes(Uint8Array.from(pair), seed)],
  ['hashString', (pair, seed) => hashString(String.fromCharCode(...pair), seed)],
  ['hashNumber', ([x, y], seed) => hashNumber(x * 2 ** 32 + y / 128, seed)],
])('a grid spreads under %s', (_, hash) => {
  expectSpread(grid, hash);
});

// If two values collided under many seeds, arrays of n of them would give 2^n colliding keys.
test('values of different types collide under no more than one seed', () => {
  const huge = 2n ** 70n;
  const values = [
    ...range(64).flatMap((n) => [n, ~n, BigInt(n), new Date(n), new Point(0, n)]),
    ...[true, false, null, undefined, NaN, 0x7ee3623a, huge, huge.toString(16), '', '/a/', /a/],
    ...[[], {}, new Set(), new Map(), new ArrayBuffer(0), new Uint8Array(0), () => 0],
    ...[new Int8Array(0), 'Int8Array', Buffer.from('Int8Array'), 'a', Symbol.for('a')],
  ];
  const collisions = range(50).filter((i) => {
    const seed = Math.imul(i, 0x9e3779b1) >>> 2;
    return new Set(values.map((value) => structural.hash(value, seed))).size < values.length;
  });
  expect(collisions.length).toBeLessThanOrEqual(1);
});

test.each([['a'], [1], [0.5], [1n], [null], [[]], [{}], [new Date(0)], [new Uint8Array(1)]])(
  'the hash of %p is a 32-bit integer that depends on the seed',
  (value) => {
    const hashes = range(20).map((seed) => structural.hash(value, seed));
    expect(new Set(hashes.map((hash) => hash | 0))).toEqual(new Set(hashes));
    expect(new Set(hashes).size).toBe(20);
  },
);

test('every NaN hashes alike', () => {
  const [odd] = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer);
  expect(hashNumber(odd, 1)).toBe(hashNumber(NaN, 1));
});
