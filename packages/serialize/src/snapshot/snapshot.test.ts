import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { decodeMulti } from '@msgpack/msgpack';
import { HashMap } from '@tuplekey/map';
import { deserialize, deserializeStream, serialize, serializeChunks } from '..';
import {
  expectFailure,
  grid,
  mapHolding,
  buffersOf,
  pointCodec,
  inspectFully,
} from '../testing/helpers';
import { SUPPORTED_VALUES } from '../testing/values';

const large = grid(40_000);
const largeBytes = serialize(large);

describe('input', () => {
  const map = new HashMap(Object.entries(SUPPORTED_VALUES));
  const bytes = serialize(map);
  const expectSame = (loaded) => expect(inspectFully(loaded)).toBe(inspectFully(map));

  it.each([1, 2, 5, 11, 1000, 1e6])('may come in buffers of %d bytes', async (size) => {
    expectSame(await deserializeStream(buffersOf(bytes, size)));
  });

  it('may come in one reused buffer, with empty buffers in between', async () => {
    async function* source() {
      const scratch = new Uint8Array(100);
      for (const buffer of buffersOf(bytes, 100)) {
        scratch.set(buffer);
        yield scratch.subarray(0, buffer.length);
        yield new ArrayBuffer(0);
      }
    }
    expectSame(await deserializeStream(source()));
  });

  it('may be a Buffer slice at an offset, and be overwritten afterwards', () => {
    const padded = Buffer.concat([Buffer.alloc(3), bytes, Buffer.alloc(2)]);
    const loaded = deserialize(padded.subarray(3, -2));
    padded.fill(0xee);
    expectSame(loaded);
  });

  it('may be an ArrayBuffer, a response body or a gzip stream', async () => {
    expectSame(deserialize(bytes.buffer));
    expectSame(await deserializeStream(new Response(bytes).body));
    const zipped = Readable.from(serializeChunks(map)).pipe(createGzip());
    expectSame(await deserializeStream(zipped.pipe(createGunzip())));
  });
});

describe('a web stream with no async iterator', () => {
  const withoutIterator = (stream) => Object.assign(stream, { [Symbol.asyncIterator]: undefined });

  it('is read, and released', async () => {
    const body = withoutIterator(new Response(largeBytes).body);
    expect([(await deserializeStream(body)).equals(large), body.locked]).toEqual([true, false]);
  });

  it('is cancelled after a failure', async () => {
    const cancel = jest.fn();
    const pull = (controller) => controller.enqueue(Buffer.from('not a snapshot'));
    const stream = withoutIterator(new ReadableStream({ pull, cancel }));
    await expect(deserializeStream(stream)).rejects.toMatchObject({ code: 'not-a-snapshot' });
    expect(cancel).toHaveBeenCalledTimes(1);
  });
});

describe('output', () => {
  it('is the same in chunks', () => {
    expect(Buffer.compare(Buffer.concat([...serializeChunks(large)]), largeBytes)).toBe(0);
  });

  it('is a plain sequence of MessagePack values', () => {
    const [magic, version, ...frames] = decodeMulti(serialize(grid(1)));
    const payloads = frames.map(([payload]) => [...decodeMulti(payload)][0]);
    expect([magic, version, payloads[0].kind, payloads[2]]).toEqual([
      'tuplekey',
      1,
      'HashMap',
      { count: 1 },
    ]);
  });

  it('comes in buffers of bounded size when values are large', () => {
    const map = new HashMap(Array.from({ length: 40 }, (_, i) => [i, new Uint8Array(200_000)]));
    const lengths = Array.from(serializeChunks(map), (buffer) => buffer.length);
    expect(Math.max(...lengths)).toBeLessThan(1_300_000);
  });

  it('holds the entries as they were at the call', () => {
    const map = large.clone();
    const buffers = serializeChunks(map);
    map.set([0, 0], 'changed').delete([1, 0]);
    expect(Buffer.compare(Buffer.concat([...buffers]), largeBytes)).toBe(0);
    const other = large.clone();
    expect(Buffer.compare(serialize(other, { onProgress: () => other.clear() }), largeBytes)).toBe(
      0,
    );
  });

  it.each([(map) => map.set('more', 1), (map) => map.clear()])(
    'is refused if a getter changes the collection (%#)',
    (change) => {
      const map = mapHolding(
        Object.defineProperty({}, 'n', { get: () => void change(map), enumerable: true }),
      );
      expectFailure(() => serialize(map.set('last', 0)), 'changed');
    },
  );
});

describe('onProgress', () => {
  it.each([0, 40_000])(
    'reports the same progress when saving and loading, for %d entries',
    (size) => {
      const [written, read] = [[], []];
      const bytes = serialize(grid(size), { onProgress: (progress) => written.push(progress) });
      deserialize(bytes, { onProgress: (progress) => read.push(progress) });
      expect(read).toEqual(written);
      expect(read).toHaveLength(Math.ceil(size / 8192) + 1);
      expect(read.at(-1)).toEqual({ entries: size, totalEntries: size, bytes: bytes.length });
    },
  );
});

describe('signal', () => {
  const calls = Object.entries({
    serialize: (options) => serialize(large, options),
    serializeChunks: (options) => [...serializeChunks(large, options)],
    deserialize: (options) => deserialize(largeBytes, options),
    deserializeStream: (options) => deserializeStream([largeBytes], options),
  });

  it.each(calls)('stops %s at the next chunk, with its reason', async (_, call) => {
    const controller = new AbortController();
    const onProgress = jest.fn(() => controller.abort('enough'));
    const run = async () => call({ signal: controller.signal, onProgress });
    await expect(run()).rejects.toBe('enough');
    await expect(run()).rejects.toBe('enough');
    expect(onProgress).toHaveBeenCalledTimes(1);
  });

  it('ends a wait for a stalled source, and empties into', async () => {
    const controller = new AbortController();
    async function* stalled() {
      yield largeBytes.subarray(0, -1);
      setImmediate(() => controller.abort());
      await new Promise(() => {});
    }
    const options = { signal: controller.signal, into: new HashMap() };
    await expect(deserializeStream(stalled(), options)).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(options.into.size).toBe(0);
  });

  it('keeps no listener', async () => {
    const { signal } = new AbortController();
    await deserializeStream(buffersOf(largeBytes, 9999), { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('deserializeStream', () => {
  it('yields to the event loop between chunks, even within one buffer', async () => {
    const events = [];
    const onProgress = () => {
      events.push('chunk');
      setImmediate(() => events.push('turn'));
    };
    await deserializeStream([largeBytes], { onProgress });
    expect(events.join()).toMatch(/^(chunk,turn,){5}chunk$/);
  });

  it('closes its source after a failure', async () => {
    const source = Readable.from([Buffer.from('not a snapshot'), largeBytes]);
    const closed = new Promise((resolve) => source.on('close', resolve));
    await expect(deserializeStream(source)).rejects.toMatchObject({ code: 'not-a-snapshot' });
    await closed;
  });

  it('passes its own error to a pipeline', async () => {
    const source = Readable.from([Buffer.from('not a snapshot'), largeBytes]);
    const loading = pipeline(source, createGzip(), createGunzip(), (bytes) =>
      deserializeStream(bytes),
    );
    await expect(loading).rejects.toMatchObject({ code: 'not-a-snapshot' });
  });

  it("passes on the source's own error", async () => {
    const error = new Error('Connection lost');
    async function* source() {
      yield largeBytes.subarray(0, 100);
      throw error;
    }
    await expect(deserializeStream(source())).rejects.toBe(error);
  });
});

it.each([
  [() => serialize(new Map()), TypeError, 'takes a tuplekey collection'],
  [() => serializeChunks(undefined), TypeError, 'takes a tuplekey collection'],
  [() => serialize(large, { codec: [] }), TypeError, 'no option "codec"'],
  [() => serialize(large, { into: large }), TypeError, 'no option "into"'],
  [() => serialize(large, { codecs: pointCodec }), TypeError, 'must be an array'],
  [() => serialize(large, { codecs: [{ name: 'a' }] }), TypeError, 'is, encode and decode'],
  [() => serialize(large, { codecs: [pointCodec, { ...pointCodec }] }), TypeError, 'Two codecs'],
  [() => serialize(large, { signal: new AbortController() }), TypeError, 'an AbortSignal'],
  [() => serialize(large, { onProgress: 1 }), TypeError, 'a function'],
  [() => serialize(large, { limits: { size: 1 } }), TypeError, 'no option "size"'],
  [() => serialize(large, { limits: { bytes: '1' } }), TypeError, 'limits.bytes'],
  [() => serialize(large, { limits: { bytes: NaN } }), RangeError, 'limits.bytes'],
  [() => serialize(large, { limits: { depth: Infinity } }), RangeError, 'limits.depth'],
  [() => deserialize('text'), TypeError, 'no text encoding'],
  [() => deserialize(largeBytes, { into: new Map() }), TypeError, 'a tuplekey collection'],
  [
    () => deserialize(largeBytes, { comparers: [{ hash() {}, equals() {} }] }),
    TypeError,
    'no name',
  ],
  [() => deserializeStream(largeBytes), TypeError, 'use deserialize'],
  [() => deserializeStream(['text']), TypeError, 'no text encoding'],
])('names a wrong argument (%#)', async (call, Type, text) => {
  const expected = { name: Type.name, message: expect.stringContaining(text) };
  await expect((async () => call())()).rejects.toMatchObject(expected);
});
