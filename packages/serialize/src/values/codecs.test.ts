import { HashMap, HashSet } from '@tuplekey/map';
import { deserialize, serialize } from '..';
import {
  expectFailure,
  failureOf,
  mapHolding,
  Point,
  pointCodec,
  reload,
} from '../testing/helpers';

const codecs = [pointCodec];

class Cell extends Point {
  equals = (other) => other.x === this.x && other.y === this.y;
  hashCode = () => this.x;
}

it('keeps instances, at any depth and inside each other', () => {
  const value = [new Point(new Point(1n, undefined), new Map([[1, new Point(2, 3)]]))];
  expect(reload(mapHolding(value), { codecs }).get('k')).toStrictEqual(value);
});

it('keeps a key that has equals and hashCode', () => {
  const cellCodec = { ...pointCodec, decode: ([x, y]) => new Cell(x, y) };
  const map = reload(new HashMap([[['a', new Cell(1, 2)], 7]]), { codecs: [cellCodec] });
  expect(map.get(['a', new Cell(1, 2)])).toBe(7);
});

it('refuses a key that its codec would change', () => {
  const lossy = { ...pointCodec, decode: ([x]) => new Cell(x, 0) };
  const save = () => serialize(new HashSet([new Cell(1, 2)]), { codecs: [lossy] });
  expectFailure(save, 'unsupported', 'would not equal it');
});

it('asks the codecs in order, and before the built-in types', () => {
  const buffer = { name: 'b', is: Buffer.isBuffer, encode: (b) => [...b], decode: Buffer.from };
  const never = { ...buffer, name: 'never', decode: () => 'wrong' };
  const loaded = reload(mapHolding(Buffer.from('hi')), { codecs: [buffer, never] });
  expect(loaded.get('k').toString()).toBe('hi');
});

it('keeps registered symbols with a codec, as keys too', () => {
  const is = (value) => typeof value === 'symbol';
  const options = { codecs: [{ name: 's', is, encode: Symbol.keyFor, decode: Symbol.for }] };
  const entries = [[Symbol.for('a'), Symbol.for('b')]];
  expect([...reload(new HashMap(entries), options)]).toEqual(entries);
});

it('lets a codec reuse one buffer for its data', () => {
  const scratch = new Uint8Array(2);
  const codec = { ...pointCodec, encode: ({ x, y }) => (scratch.set([x, y]), scratch) };
  const points = [new Point(1, 2), new Point(3, 4)];
  expect(reload(mapHolding(points), { codecs: [codec] }).get('k')).toStrictEqual(points);
});

it('lets a codec write and read snapshots itself', () => {
  const codec = {
    ...pointCodec,
    encode: ({ x, y }) => serialize(new HashSet([x, y])),
    decode: (bytes) => new Point(...deserialize(bytes)),
  };
  const point = new Point('a', 'b');
  expect(reload(mapHolding(point), { codecs: [codec] }).get('k')).toStrictEqual(point);
});

it('says which codec is missing', () => {
  const bytes = serialize(mapHolding(new Point(1, 2)), { codecs });
  expectFailure(() => deserialize(bytes), 'codec', 'codec "point". Pass it in the option codecs');
});

it.each(['is', 'encode', 'decode'])('reports a failure of %s with its cause', (method) => {
  const cause = new Error('Broken');
  const fail = () => {
    throw cause;
  };
  const broken = { ...pointCodec, [method]: fail };
  const error = failureOf(() => reload(mapHolding(new Point(1, 2)), { codecs: [broken] }));
  expect([error.code, error.cause]).toEqual(['codec', cause]);
  expect(error.message).toMatch(/"point".*Broken/);
});

it('refuses a codec that matches its own encoded data endlessly', () => {
  const greedy = { name: 'g', is: () => true, encode: (value) => [value][0], decode: (x) => x };
  expectFailure(() => serialize(mapHolding({}), { codecs: [greedy] }), 'unsupported', 'cycle');
  const growing = { ...greedy, encode: () => ({}) };
  expectFailure(() => serialize(mapHolding({}), { codecs: [growing] }), 'limit', 'limits.depth');
});

it.each(['is', 'encode', 'decode'])('refuses an async %s', (method) => {
  const codec = { ...pointCodec, [method]: async (value) => pointCodec[method](value) };
  const action = () => reload(mapHolding(new Point(1, 2)), { codecs: [codec] });
  expectFailure(action, 'codec', 'must be synchronous');
});

it.each([
  ['an encode that returns nothing', { encode: () => {} }],
  ['a decode that fails on one value', { decode: (href) => new URL(href.replace('c:', '')) }],
  ['an async decode', { decode: async (href) => new URL(href) }],
])('refuses to save a value under %s', (_, fault) => {
  const is = (value) => value instanceof URL;
  const codec = { name: 'url', is, encode: String, decode: (href) => new URL(href), ...fault };
  const map = mapHolding({ links: [new URL('a:b'), new URL('c:d')] });
  expectFailure(() => serialize(map, { codecs: [codec] }), 'codec', 'value.links[');
});
