// First run, compression, the synchronous calls, and merged saves.
import fs from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { HashMap } from '@tuplekey/map';
import { serialize } from '..';
import { failureOf, grid, mapHolding, Point, pointCodec, useFolder } from '../testing/helpers';
import { load, loadSync, save, saveSync } from '.';

const at = useFolder();
const listing = () => fs.readdirSync(at());
const saved = () => loadSync(at('a.tk')).get('k');
const turn = () => new Promise(setImmediate);
const failing = () => {
  throw new RangeError('on purpose');
};

afterEach(() => jest.restoreAllMocks());

describe.each([
  ['save and load', save, load],
  ['saveSync and loadSync', async (...all) => saveSync(...all), async (...all) => loadSync(...all)],
])('%s', (_, write, read) => {
  it.each([
    ['format 1', grid(3)],
    ['format 2, known only at the end', grid(40_000).set('last', Buffer.of(1))],
    ['a value that packs a thousand to one', mapHolding(new Uint8Array(40_000_000))],
    ['format 3', { a: grid(20_000), b: mapHolding('x') }],
  ])('write the bytes of serialize, plain or in gzip: %s', async (_, state) => {
    const bytes = Buffer.from(serialize(state, { version: 2 }));
    for (const compress of [false, true]) {
      const options = { version: 2, compress };
      await write(at('a.tk'), state, options);
      const file = fs.readFileSync(at('a.tk'));
      expect(bytes.equals(compress ? gunzipSync(file) : file)).toBe(true);
      expect(bytes.equals(serialize(await read(at('a.tk'), options), { version: 2 }))).toBe(true);
    }
    expect(listing()).toEqual(['a.tk']);
  });

  it('open gzip that another program made, in several members', async () => {
    const bytes = serialize(grid(50_000));
    const members = [bytes.subarray(0, 99), bytes.subarray(99)].map((x) =>
      gzipSync(x, { level: 0 }),
    );
    fs.writeFileSync(at('a'), Buffer.concat(members));
    expect((await read(at('a'))).equals(grid(50_000))).toBe(true);
  });

  it('report truncated and damaged gzip, and leave into empty', async () => {
    const whole = gzipSync(serialize(grid(5)));
    const expectRefused = async (bytes, code) => {
      const into = new HashMap();
      fs.writeFileSync(at('a'), bytes);
      await expect(read(at('a'), { into })).rejects.toMatchObject({ name: 'SnapshotError', code });
      expect(into.size).toBe(0);
    };
    for (let end = 1; end < whole.length; end++) {
      await expectRefused(whole.subarray(0, end), 'truncated');
    }
    await expectRefused(whole.with(-6, ~whole.at(-6)), 'corrupt');
    await expectRefused(Buffer.concat([whole, Buffer.from('more')]), 'corrupt');
    await expectRefused(gzipSync('{"a":1}'), 'not-a-snapshot');
  });

  it.each([5, 50_000])('accept only zeros after the gzip data of %d entries', async (size) => {
    const whole = gzipSync(serialize(grid(size)));
    const zeros = (length) => '\0'.repeat(length);
    const readWith = (extra, start = whole) => {
      fs.writeFileSync(at('a'), Buffer.concat([start, Buffer.from(extra)]));
      return read(at('a'));
    };
    for (const extra of [zeros(1), zeros(3_000_000)]) {
      expect((await readWith(extra)).size).toBe(size);
    }
    for (const extra of ['\n', 'x', '\r\n', '\0x', '\0\n\0', `${zeros(3_000_000)}x`]) {
      await expect(readWith(extra)).rejects.toMatchObject({ code: 'corrupt' });
    }
    for (let cut = 1; cut < 12; cut++) {
      await expect(readWith('', whole.subarray(0, -cut))).rejects.toMatchObject({
        code: 'truncated',
      });
    }
  });

  it('give a new file the option mode, whatever the umask, and an old file its own', async () => {
    const modeOf = (name) => fs.statSync(at(name)).mode & 0o777;
    for (const mode of [0o600, 0o666, 0o400]) {
      const seen = new Set();
      const onProgress = () => seen.add(modeOf(listing()[0]));
      await write(at('a.tk'), grid(3), { mode, onProgress });
      await write(at('a.tk'), grid(4), { mode: 0o644 });
      expect([[...seen], modeOf('a.tk')]).toEqual([[mode], mode]);
      expect((await read(at('a.tk'), { mode })).size).toBe(4);
      fs.rmSync(at('a.tk'));
    }
    for (const mode of [600, -1, 0.5, '600']) {
      await expect(write(at('a.tk'), grid(3), { mode })).rejects.toThrow('such as 0o600');
    }
    expect(listing()).toEqual([]);
  });

  it('apply the limits to the decompressed bytes', async () => {
    await write(at('a.tk'), mapHolding('x'.repeat(100_000)), { compress: true });
    expect(fs.statSync(at('a.tk')).size).toBeLessThan(1000);
    const reading = read(at('a.tk'), { limits: { bytes: 5000 } });
    await expect(reading).rejects.toMatchObject({ code: 'limit' });
  });

  it('return into for a missing file, and suppress no other error', async () => {
    const options = { into: { a: new HashMap() }, allowMissing: true };
    expect(await read(at('a.tk'), options)).toBe(options.into);
    fs.writeFileSync(at('a.tk'), '');
    await expect(read(at('a.tk'), options)).rejects.toMatchObject({ code: 'not-a-snapshot' });
    await expect(read(at('a.tk', 'b'), options)).rejects.toMatchObject({ code: 'ENOTDIR' });
    await write(at('a.tk'), { a: grid(1) });
    const migrate = () => fs.readFileSync(at('other'));
    await expect(read(at('a.tk'), { ...options, version: 1, migrate })).rejects.toMatchObject({
      path: at('other'),
    });
    await expect(read(at('a.tk'), { allowMissing: true })).rejects.toThrow('needs the option into');
  });

  it('name the path and the cause', async () => {
    await expect(read(at())).rejects.toThrow(`Cannot load "${at()}": it is a folder (EISDIR).`);
    await expect(read(at('a'))).rejects.toThrow(`"${at('a')}": there is no such file (ENOENT).`);
    await expect(write(at('no', 'a'), grid(1))).rejects.toThrow('its folder does not exist');
    await expect(write(at('a'), grid(1), { compress: 9 })).rejects.toThrow('must be a boolean');
  });

  it('keep the old file and its mode after a failed save and a failed upgrade', async () => {
    await write(at('a.tk'), mapHolding('old'));
    fs.chmodSync(at('a.tk'), 0o640);
    const bad = { a: grid(9000), b: mapHolding(Symbol()) };
    await expect(write(at('a.tk'), bad, { compress: true })).rejects.toThrow('In "b"');
    const upgrade = { into: new HashMap(), version: 1, migrate: failing };
    await expect(read(at('a.tk'), upgrade)).rejects.toThrow('on purpose');
    expect([listing(), saved()]).toEqual([['a.tk'], 'old']);
    await write(at('a.tk'), mapHolding('new'));
    expect(fs.statSync(at('a.tk')).mode & 0o777).toBe(0o640);
  });
});

describe('saveSync', () => {
  it('is never replaced by an earlier save, however far that save has progressed', async () => {
    for (let turns = 0, isDone = false; !isDone; turns += 1 + (turns >> 3)) {
      const first = save(at('a.tk'), mapHolding(1), { compress: turns % 2 === 0 });
      const saves = [first.then(() => (isDone = true)), save(at('a.tk'), mapHolding(2))];
      for (let i = 0; i < turns; i++) await turn();
      const wasDone = isDone;
      saveSync(at('a.tk'), mapHolding('sync'));
      await Promise.all(saves);
      isDone = wasDone;
      expect([listing(), saved()]).toEqual([['a.tk'], 'sync']);
    }
  });

  it('may be called from within a save, and is replaced by a later one', async () => {
    const onProgress = () => saveSync(at('a.tk'), mapHolding('sync'));
    await save(at('a.tk'), grid(20_000), { onProgress });
    expect([listing(), saved()]).toEqual([['a.tk'], 'sync']);
    await save(at('a.tk'), mapHolding('later'));
    expect(saved()).toBe('later');
  });

  it('lets the saves that it overtook resolve, even if a later save fails', async () => {
    const map = mapHolding(1);
    const earlier = [save(at('a.tk'), map), save(at('a.tk'), map)];
    saveSync(at('a.tk'), map.set('k', 'sync'));
    const later = save(at('a.tk'), map.set('k', Symbol()));
    const statuses = (await Promise.allSettled([...earlier, later])).map(({ status }) => status);
    expect([statuses, saved()]).toEqual([['fulfilled', 'fulfilled', 'rejected'], 'sync']);
  });

  it('lets earlier saves continue if it fails', async () => {
    const saving = save(at('a.tk'), mapHolding('earlier'));
    expect(() => saveSync(at('a.tk'), mapHolding(Symbol()))).toThrow('is a symbol');
    await saving;
    expect(saved()).toBe('earlier');
  });
});

describe('saves that wait', () => {
  let renames;
  beforeEach(() => (renames = jest.spyOn(fs, 'renameSync').mock.calls));

  it('are written once, and all settle when that is done', async () => {
    const map = mapHolding(0);
    const saves = Array.from({ length: 100 }, (_, i) =>
      save(at('a.tk'), { map: map.set('k', i) }, { codecs: [pointCodec], limits: { depth: 9 } }),
    );
    const seen = saves.map((each) => each.then(() => loadSync(at('a.tk')).map.get('k')));
    expect(await Promise.all(seen)).toEqual([0, ...Array(99).fill(99)]);
    expect(renames).toHaveLength(2);
  });

  it('all fail if the last one fails', async () => {
    const map = mapHolding(0);
    const saves = [1, 2, new Point(0, 0)].map((value) => save(at('a.tk'), map.set('k', value)));
    const codes = (await Promise.allSettled(saves)).map(({ reason }) => reason?.code);
    expect([codes, saved()]).toEqual([[undefined, 'unsupported', 'unsupported'], 1]);
  });

  it('settle in order while saves with two sets of options keep arriving', async () => {
    const map = mapHolding(0);
    const [saves, settled] = [[], []];
    while (settled.length < 30 && saves.length < 20_000) {
      for (const compress of [false, true]) {
        const i = saves.length;
        saves.push(save(at('a.tk'), map.set('k', i), { compress }).then(() => settled.push(i)));
      }
      await turn();
    }
    expect(settled.length).toBeGreaterThanOrEqual(30);
    await Promise.all(saves);
    expect([settled, saved()]).toEqual([[...saves.keys()], saves.length - 1]);
  });

  it('come before a later load, also when they are merged into a save after it', async () => {
    await save(at('a.tk'), new HashMap());
    for (const x of [1, 2, 3]) void save(at('a.tk'), (await load(at('a.tk'))).set(x, x));
    expect([...(await load(at('a.tk'))).keys()]).toEqual([1, 2, 3]);

    const map = mapHolding(0);
    const saves = [1, 2].map((value) => save(at('a.tk'), map.set('k', value)));
    const loading = load(at('a.tk'));
    saves.push(save(at('a.tk'), map.set('k', 3)));
    expect((await loading).get('k')).toBe(3);
    await Promise.all(saves);
  });

  it('do not fail a later load, which can still be aborted', async () => {
    await save(at('a.tk'), mapHolding('old'));
    const failed = expect(save(at('a.tk'), mapHolding(Symbol()))).rejects.toThrow('a symbol');
    const controller = new AbortController();
    const loads = [load(at('a.tk')), load(at('a.tk'), { signal: controller.signal })];
    controller.abort();
    await expect(loads[1]).rejects.toMatchObject({ name: 'AbortError' });
    expect((await loads[0]).get('k')).toBe('old');
    await failed;
  });

  it('merge only if their collections and options are equal, and the last call wins', async () => {
    const merged = [
      {},
      { version: 1 },
      { compress: true },
      { mode: 0o600 },
      { limits: { depth: 9 } },
      { codecs: [pointCodec] },
    ];
    const watched = [{ onProgress() {} }, { signal: new AbortController().signal }];
    const choices = [...merged, ...watched];
    const calls = fc.array(fc.tuple(fc.nat(1), fc.nat(choices.length - 1)), { minLength: 1 });
    const property = fc.asyncProperty(calls, async (plan) => {
      const maps = [mapHolding(0), mapHolding(0)];
      const before = renames.length;
      await Promise.all(
        plan.map(([map, how], i) => save(at('a.tk'), maps[map].set('k', i), choices[how])),
      );
      const kinds = plan.map(([map, how], i) =>
        i > 0 && how < merged.length ? `${map} ${how}` : i,
      );
      expect([saved(), renames.length - before]).toEqual([plan.length - 1, new Set(kinds).size]);
    });
    await fc.assert(property, { numRuns: 30 });
  });
});

describe('a collection that is being loaded', () => {
  const refusal = { code: 'changed', message: expect.stringContaining('still being loaded') };

  it('cannot be saved from the call of load until its end', async () => {
    await save(at('a.tk'), { map: grid(20_000) });
    const into = { map: new HashMap() };
    const errors = [];
    const trySaving = () => {
      for (const state of [into, mapHolding(into.map)]) {
        errors.push(failureOf(() => saveSync(at('a.tk'), state)));
      }
    };
    const loading = load(at('a.tk'), { into, onProgress: trySaving });
    trySaving();
    await expect(save(at('a.tk'), into)).rejects.toMatchObject(refusal);
    await loading;
    expect(errors).toMatchObject(Array(10).fill(refusal));
    await save(at('a.tk'), into);
    expect(loadSync(at('a.tk')).map.size).toBe(20_000);
  });

  it('can be saved after loading has failed', async () => {
    const into = new HashMap();
    await expect(load(at('a.tk'), { into })).rejects.toMatchObject({ code: 'ENOENT' });
    fs.writeFileSync(at('a.tk'), 'damaged');
    await expect(load(at('a.tk'), { into })).rejects.toMatchObject({ code: 'not-a-snapshot' });
    expect(() => loadSync(at('a.tk'), { into })).toThrow('not');
    await save(at('a.tk'), into.set('k', 'afresh'));
    expect(saved()).toBe('afresh');
  });
});
