import { by, caseInsensitive, named, number, record, string, structuralWith } from '@tuplekey/hash';
import { array, identity, tuple, unordered } from '@tuplekey/hash';
import { ANY, HashMap, HashSet } from '@tuplekey/map';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { RedisMap } from '.';
import { until } from '../../../../tools/testing/redis-servers';
import { listOf, SET_UPS, snapshotError, times, useServers } from './testing/set-ups';

const servers = useServers();
const cityYear = tuple(caseInsensitive, number);
const increment = (n = 0) => n + 1;
const valuesOf = async (entries) => (await listOf(entries)).map(([, value]) => value).sort();

describe.each(SET_UPS)('$title', (setUp) => {
  let client;
  let raw;
  const open = (options) => new RedisMap(client, { name: 'm', ...options });
  beforeEach(async () => {
    [client, raw] = await Promise.all([servers.connect(setUp), servers.raw(setUp)]);
  });

  test('random operations return the same results as a HashMap', async () => {
    const key = fc.tuple(fc.constantFrom('a', 'A', 'a,', '{a}', '<a>', 'ß', 'SS'), fc.nat(2));
    const entry = fc.tuple(key, fc.option(fc.nat(9), { nil: undefined }));
    const method = fc.constantFrom('get', 'has', 'set', 'delete', 'update', 'getMany', 'setAll');
    const steps = fc.array(fc.tuple(method, entry, fc.array(entry)), { minLength: 15 });
    const map = open({ comparer: cityYear });
    const property = fc.asyncProperty(steps, async (steps) => {
      const model = new HashMap({ comparer: cityYear });
      await map.clear();
      for (const [method, [key, value], entries] of steps) {
        const keys = entries.map(([key]) => key);
        if (method === 'set') await map.set(key, model.set(key, value).get(key));
        else if (method === 'setAll') {
          for (const [key, value] of entries) model.set(key, value);
          await map.setAll(entries);
        } else if (method === 'getMany') {
          expect(await map.getMany(keys)).toEqual(keys.map((key) => model.get(key)));
        } else expect(await map[method](key, increment)).toBe(model[method](key, increment));
      }
      const entries = await listOf(map.entries());
      expect(entries).toHaveLength(model.size);
      expect(model.equals(new HashMap(entries, { comparer: cityYear }))).toBe(true);
    });
    await fc.assert(property, { numRuns: 15 });
  });

  test('an argument that only a similar method takes is refused, and nothing changes', async () => {
    const map = open();
    await map.set(['a', 1], 1);
    await expect(map.clear(['b'])).rejects.toThrow('takes no prefix');
    await expect(map.setAll([[['a', 1], 2]], { ttl: 5 })).rejects.toThrow('For a ttl');
    await expect(map.update(['a', 1], increment, { ttl: 5 })).rejects.toThrow('For a ttl');
    await expect(listOf(map.entries([ANY, 1]))).rejects.toThrow('ANY');
    expect(await map.get(['a', 1])).toBe(1);
  });

  test('keys and values come back exactly', async () => {
    const map = open();
    const bytes = Uint8Array.from(times(256, (i) => i));
    const items = [undefined, null, '', '\ud800', '\ud801', '1', 1, 1n, NaN, new Date(5), bytes];
    for (const item of [...items, { a: [, -0] }, new Set([1]), 'é'.repeat(300_000)]) {
      await map.set([item], item);
      expect(await map.get([item])).toStrictEqual(item);
      expect(await listOf(map.entries([item]))).toStrictEqual([[[item], item]]);
    }
    await map.set('nested', new HashSet([[1, 2]]));
    expect((await map.get('nested')).has([1, 2])).toBe(true);
  });

  test('entries yields the key of the latest write, with only the fields that record lists', async () => {
    const map = open({ comparer: record({ city: caseInsensitive }) });
    await map.set({ city: 'Oslo' }, 1);
    await map.set({ city: 'OSLO', ignored: () => 0 }, 2);
    expect(await listOf(map.entries())).toEqual([[{ city: 'OSLO' }, 2]]);
  });

  test('codecs apply to keys and values', async () => {
    const codec = { name: 'URL', is: (x) => x instanceof URL, encode: String };
    const comparer = structuralWith([[URL, by(String)]]);
    const map = open({ comparer, codecs: [{ ...codec, decode: (text) => new URL(text) }] });
    await map.set([new URL('a:1')], new URL('b:2'));
    const [[[key], value]] = await listOf(map.entries([new URL('a:1')]));
    expect([key.href, value.href]).toEqual(['a:1', 'b:2']);
    await expect(open({ comparer }).get([key])).rejects.toMatchObject(
      snapshotError('codec', 'URL'),
    );

    const lossy = open({ comparer, codecs: [{ ...codec, decode: () => new URL('c:3') }] });
    await expect(lossy.set([key], 1)).rejects.toMatchObject(snapshotError('unsupported', 'equal'));
  });

  test('what cannot be stored exactly is refused, and the old value stays', async () => {
    const map = open({ limits: { depth: 3, entrySize: 200 } });
    await map.set('k', 1);
    const refused = [
      [{ f() {} }, 'unsupported', 'value.f'],
      [new HashSet({ comparer: named('n', by(String)) }), 'unsupported', 'plug-in "n"'],
      [[[[[[1]]]]], 'limit', 'limits.depth'],
      ['x'.repeat(201), 'limit', 'limits.entrySize'],
    ];
    for (const [value, ...error] of refused) {
      await expect(map.set('k', value)).rejects.toMatchObject(snapshotError(...error));
      await expect(map.update('k', () => value)).rejects.toMatchObject(snapshotError(...error));
      await expect(map.setAll([['k', value]])).rejects.toMatchObject(snapshotError(...error));
    }
    expect(await map.get('k')).toBe(1);
    for (const limits of [{ entrySize: 5 }, { bytes: 5 }]) {
      await expect(open({ limits }).get('k')).rejects.toMatchObject(snapshotError('limit'));
    }
  });

  test('a name may be any text, and no map sees the entries of another', async () => {
    const names = ['a', 'ab', 'a:', 'a:#', 'a:#"', 'a:!', 'a%23', 'a#', '*', 'a*', '?', '[a]'];
    names.push('\\', 'a\\', '{a}', '<a>', 'é😀');
    const maps = names.map((name) => open({ name }));
    await raw.set('a:1', 'not ours');
    for (const [i, map] of maps.entries()) await map.set(1, i);
    for (const [i, map] of maps.entries()) {
      expect(await listOf(map.entries())).toEqual([[1, i]]);
      await map.clear();
    }
    expect(await servers.keys(setUp)).toEqual(['a:1']);
  });

  test('a prefix matches whole parts, as text, under the comparer', async () => {
    const map = open({ comparer: tuple(caseInsensitive, number, string) });
    const words = ['os', 'oslo', 'os*', 'o?', '[os]', 'os\\', 'os",1', '{os}', '<os>', ''];
    await map.setAll(words.flatMap((word) => [1, 10, 1.5].map((n) => [[word, n, 'z'], word + n])));
    for (const word of words) {
      const all = [`${word}1`, `${word}1.5`, `${word}10`];
      expect(await valuesOf(map.entries([word.toUpperCase()]))).toEqual(all);
      expect(await valuesOf(map.entries([word, 1]))).toEqual([`${word}1`]);
    }
    expect(await valuesOf(map.entries(['os', 1, 'z']))).toEqual(['os1']);
    expect(await listOf(map.entries([]))).toHaveLength(30);

    const paths = open({ name: 'paths', comparer: array(number) });
    await paths.setAll([[], [1], [1, 2], [12]].map((path) => [path, path.join('/')]));
    expect(await valuesOf(paths.entries([1]))).toEqual(['1', '1/2']);
  });

  test('bulk calls span many batches, and object keys spread evenly', async () => {
    const map = open({ name: '{one}' });
    const keys = times(4500, (id) => [{ kind: 'same' }, { id }]);
    await map.setAll(
      (async function* () {
        yield* keys.map((key, i) => [key, i]);
      })(),
    );
    expect(await map.getMany([...keys, 'absent'])).toEqual([...keys.keys(), undefined]);
    expect(new Set(await valuesOf(map.entries())).size).toBe(4500);
    const shares = await servers.keysByNode(setUp);
    for (const share of shares) expect(share.length).toBeGreaterThan(4000 / shares.length);
    // Most pages of this scan are empty.
    expect(await valuesOf(map.entries(keys[7]))).toEqual([7]);
    await map.clear();
    expect(await servers.keys(setUp)).toEqual([]);
  });

  test('setAll reads its source at most two batches ahead of the server', async () => {
    const map = open();
    const counts = [];
    await map.setAll(
      (async function* () {
        for (let i = 0; i < 12; i++) yield [i, 'x'.repeat(300_000)];
        counts.push((await servers.keys(setUp)).length);
        for (let i = 12; i < 2500; i++) yield [i, i];
        counts.push((await servers.keys(setUp)).length);
      })(),
    );
    expect(counts[0]).toBeGreaterThanOrEqual(8);
    expect(counts[1]).toBeGreaterThanOrEqual(1012);
  });

  test('when setAll refuses an entry, the batches before it are set and no more', async () => {
    const entries = times(1500, (i) => [i, i === 1400 ? Symbol() : i]);
    await expect(open().setAll(entries)).rejects.toMatchObject(
      snapshotError('unsupported', '1400'),
    );
    expect(await servers.keys(setUp)).toHaveLength(1000);
  });

  test("the client's keyPrefix is honoured, as text", async () => {
    const map = new RedisMap(await servers.connect(setUp, { keyPrefix: 'é[*]:' }), { name: 'm' });
    await open().set(1, 'unprefixed');
    await map.setAll([[1, 1]]);
    await map.set(2, 2);
    await map.update(3, () => 3);
    expect(await servers.keys(setUp)).toEqual(['m:#1', 'é[*]:m:#1', 'é[*]:m:#2', 'é[*]:m:#3']);
    expect(await map.getMany([1, 2, 4])).toEqual([1, 2, undefined]);
    expect(await map.delete(2)).toBe(true);
    expect(await valuesOf(map.entries())).toEqual([1, 3]);
    await map.clear();
    expect(await servers.keys(setUp)).toEqual(['m:#1']);
  });

  test("the client's protocol and reply type mapping make no difference", async () => {
    const variants =
      setUp.library === 'redis'
        ? [{ RESP: 2 }, { RESP: 3, commandOptions: { typeMapping: { 58: String, 36: String } } }]
        : [
            { protocol: 2, stringNumbers: true },
            { enableAutoPipelining: true, keyPrefix: 'p' },
          ];
    for (const options of variants) {
      const map = new RedisMap(await servers.connect(setUp, options), { name: 'm' });
      await map.setAll(times(20, (i) => [i, i]));
      expect(await map.update(1, increment)).toBe(2);
      expect([await map.delete(0), await map.delete(0)]).toEqual([true, false]);
      expect(await map.getMany([0, 1])).toEqual([undefined, 2]);
      expect(await listOf(map.entries())).toHaveLength(19);
      await map.clear();
      expect(await servers.keys(setUp)).toEqual([]);
    }
  });

  test('set starts a time to live, and update keeps it', async () => {
    const map = open({ ttl: 600_000 });
    await map.set(1, 0);
    await map.setAll([[2, 0]]);
    await map.update(3, increment);
    await map.set(4, 0, { ttl: 120_000.5 });
    await map.set(5, 0, { ttl: Infinity });
    await map.set(6, 0);
    await open().set(6, 0);
    for (const key of [4, 5]) await map.update(key, increment);
    const left = await Promise.all(times(6, (i) => raw.pttl(`m:#${i + 1}`)));
    expect(left.map((ms) => (ms < 0 ? ms : Math.round(ms / 60_000)))).toEqual([
      10, 10, 10, 2, -1, -1,
    ]);
    await map.set(1, 0, { ttl: 5 });
    await until('the entry has expired', async () => !(await map.has(1)));
  });

  test('foreign data under our name is an error, and is left alone', async () => {
    const map = open();
    await map.set('ours', 1);
    await raw.set('m:#"text"', '{"a":1}');
    await raw.set('m:#"empty"', '');
    await raw.rpush('m:#"list"', 'item');
    const error = snapshotError('not-a-snapshot', 'no RedisMap wrote');
    for (const key of ['text', 'empty', 'list']) {
      for (const method of ['get', 'has', 'delete', 'update']) {
        await expect(map[method](key, increment)).rejects.toMatchObject(error);
      }
      await expect(map.getMany(['ours', key])).rejects.toMatchObject(error);
    }
    await expect(listOf(map.entries())).rejects.toMatchObject(error);
    await expect(map.clear()).rejects.toMatchObject(error);
    expect(await servers.keys(setUp)).toEqual(['m:#"empty"', 'm:#"list"', 'm:#"text"']);
  });

  test('damaged, newer and misplaced bytes are errors', async () => {
    const map = open();
    await map.set('k', [1, 'two']);
    const good = await raw.getBuffer('m:#"k"');
    for (let i = 0; i < good.length; i++) {
      for (const bad of [good.subarray(0, i), Buffer.from(good).fill(good[i] ^ 2, i, i + 1)]) {
        await raw.set('m:#"k"', bad);
        const code = i < 3 ? 'not-a-snapshot' : bad[3] === 3 ? 'version' : 'corrupt';
        await expect(map.get('k')).rejects.toMatchObject(snapshotError(code, 'm:#"k"'));
      }
    }
    expect(await map.delete('k')).toBe(true);
    await raw.set('m:#"other"', good);
    await expect(map.get('other')).rejects.toMatchObject(snapshotError('mismatch'));
  });

  test('a closed client is an error, never a miss', async () => {
    const map = open();
    await (client.quit ? client.quit() : client.close());
    const closed = /closed|ended|None of startup nodes/i;
    for (const method of ['get', 'has', 'set', 'delete', 'update']) {
      await expect(map[method](1, method === 'set' ? 1 : increment)).rejects.toThrow(closed);
    }
    await expect(map.clear()).rejects.toThrow(closed);
    await expect(map.getMany([1])).rejects.toThrow(closed);
    await expect(listOf(map.entries())).rejects.toThrow(closed);
  });

  test('wrong arguments are refused with a message that names them', async () => {
    const map = open({ comparer: cityYear });
    const key = ['a', 1];
    const calls = [
      [() => map.get(['a', '1']), 'key[1] must be a number'],
      [() => open({ comparer: identity }).set({}, 1), 'is compared by identity'],
      [() => map.set(key, 1, { ttl: 0 }), 'ttl must be'],
      [() => map.set(key, 1, { ex: 1 }), 'no option "ex"'],
      [() => map.update(key, 1), 'takes a function'],
      [() => map.update(key, async () => 1), 'must be synchronous'],
      [() => map.getMany('ab'), 'iterable of keys'],
      [() => map.setAll({}), 'iterable of entries'],
      [() => map.setAll(['ab']), '[key, value]'],
      [() => listOf(map.entries('a')), 'A prefix is an array'],
      [() => listOf(map.entries([1])), 'key[0] must be a string'],
      [() => listOf(map.entries([...key, 1])), 'at most 2 parts'],
      [() => listOf(open({ comparer: unordered(number) }).entries([1])), 'not by unordered'],
    ];
    for (const [call, text] of calls) await expect(call()).rejects.toThrow(text);
    expect(await servers.keys(setUp)).toEqual([]);
    expect(inspect(map, { depth: null })).toBe('RedisMap {}');
  });
});

test.each(['redis', 'ioredis'])(
  'a %s client for one server does not scan part of a cluster',
  async (library) => {
    const client = await servers.connect({ library }, {}, servers.portsOf({ isCluster: true }));
    const map = new RedisMap(client, { name: 'm' });
    await expect(listOf(map.entries())).rejects.toThrow('node of a cluster');
    await expect(map.clear()).rejects.toThrow('node of a cluster');
  },
);

test.each(
  ['ioredis', 'ioredis-5'].flatMap((library) => [
    [library, false],
    [library, true],
  ]),
)(
  '%s with auto-pipelining runs every method, where isCluster is %p',
  async (library, isCluster) => {
    const client = await servers.connect({ library, isCluster }, { enableAutoPipelining: true });
    const map = new RedisMap(client, { name: 'm' });
    await Promise.all([
      map.set(1, 1),
      map.setAll([
        [2, 2],
        [3, 3],
      ]),
    ]);
    expect(await Promise.all([map.update(1, increment), map.delete(2)])).toEqual([2, true]);
    expect([await map.getMany([1, 2]), await valuesOf(map.entries())]).toEqual([
      [2, undefined],
      [2, 3],
    ]);
    await map.clear();
    expect(await map.has(3)).toBe(false);
  },
);
