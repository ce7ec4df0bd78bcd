import fs from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { HashMap, HashSet, MultiMap } from '@tuplekey/map';
import { serialize } from '../..';
import { grid, mapHolding, Point, pointCodec, useFolder } from '../../testing/helpers';
import { load, loadSync, openStore, save } from '..';

const at = useFolder();
const listing = () => fs.readdirSync(at()).sort();
const saved = (name = 'a.tk') => loadSync(at(name)).get('k');
const turn = () => new Promise(setImmediate);

let stores;
let renames;
beforeEach(() => {
  stores = [];
  renames = jest.spyOn(fs, 'renameSync').mock.calls;
});
afterEach(() => jest.restoreAllMocks());

async function open(options = {}, path = at('a.tk')) {
  const store = await openStore(path, { into: new HashMap(), ...options });
  stores.push(store);
  return store;
}

/** A test that closes its stores before their folder is removed. */
const closing =
  (test) =>
  async (...parameters) => {
    try {
      await test(...parameters);
    } finally {
      await Promise.allSettled(stores.map((store) => store.close()));
    }
  };
const test = (name, body) => it(name, closing(body));

describe('opening', () => {
  test('creates nothing, and the first write creates the folders', async () => {
    const into = { map: new HashMap() };
    const store = await open({ into }, `${at('x')}//y/a.tk`);
    expect([store.data === into, listing()]).toEqual([true, []]);
    await store.save();
    expect(fs.readdirSync(at('x', 'y'))).toEqual(['a.tk']);
    expect(() => (store.data = {})).toThrow('read only');
  });

  test('takes the options of every write', async () => {
    const options = { version: 3, codecs: [pointCodec], compress: true, mode: 0o600 };
    const store = await open(options);
    store.data.set('k', new Point(1, 2));
    await store.close();
    expect(fs.statSync(at('a.tk')).mode & 0o777).toBe(0o600);
    expect(fs.readFileSync(at('a.tk'))[0]).toBe(0x1f);
    expect((await open(options)).data.get('k')).toEqual(new Point(1, 2));
    expect(listing()).toEqual(['a.tk']);
  });

  test('is all that the option signal aborts', async () => {
    await expect(open({ signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
    const controller = new AbortController();
    const store = await open({ signal: controller.signal });
    controller.abort();
    store.data.set('k', 1);
    await store.close();
    expect(saved()).toBe(1);
  });

  test('is refused for an open file, by any path, until it is closed', async () => {
    fs.symlinkSync('new/a.tk', at('link'));
    const opening = open({}, at('new', 'a.tk'));
    const paths = [at('link'), pathToFileURL(at('new', 'a.tk')), `${at('new')}/./a.tk`];
    const expectRefused = async () => {
      for (const path of paths) await expect(open({}, path)).rejects.toThrow('already open');
    };
    await expectRefused();
    await (await opening).save();
    await expectRefused();
    await (await opening).close();
    await open({}, at('link'));
  });

  it.each([
    [{ into: undefined }, 'needs the option into'],
    [{ into: mapHolding(1) }, 'must be empty'],
    [{ interval: -1 }, 'option interval must be'],
    [{ interval: Infinity }, 'option interval must be'],
    [{ interval: '1' }, 'option interval must be'],
    [{ discardInvalid: 1 }, 'must be a boolean'],
    [{ allowMissing: false }, 'there is no such file'],
    [{ intervall: 1 }, 'Did you mean interval?'],
    [{ into: { a: new HashMap() }, renamed: { a: null } }, 'drop that collection each time'],
  ])(
    'fails for %j, and leaves the path free',
    closing(async (options, text) => {
      await expect(open(options)).rejects.toThrow(text);
      expect([(await open()).data.size, listing()]).toEqual([0, []]);
    }),
  );

  const whole = serialize(grid(20_000));
  it.each([
    ['version', serialize(grid(1), { version: 1 })],
    ['mismatch', serialize(new HashSet())],
    ['truncated', whole.subarray(0, -1)],
    ['corrupt', whole.with(-30, ~whole.at(-30))],
    ['not-a-snapshot', new Uint8Array(0)],
    ['codec', serialize(mapHolding(new Point(0, 0)), { codecs: [pointCodec] })],
  ])(
    'fails with the code %s, unless discardInvalid is set',
    closing(async (code, bytes) => {
      fs.writeFileSync(at('a.tk'), bytes);
      const listeners = process.listenerCount('exit');
      await expect(open()).rejects.toMatchObject({
        code,
        message: expect.stringContaining(JSON.stringify(at('a.tk'))),
      });
      expect([renames.length, process.listenerCount('exit')]).toEqual([0, listeners]);
      await (await open({ discardInvalid: true })).close();
      expect([loadSync(at('a.tk')), listing()]).toEqual([new HashMap(), ['a.tk']]);
    }),
  );

  test('discards no error of the file system or of migrate', async () => {
    await expect(open({ discardInvalid: true }, at())).rejects.toMatchObject({ code: 'EISDIR' });
    await save(at('a.tk'), grid(1));
    const options = { discardInvalid: true, version: 1, migrate: () => BigInt(0.5) };
    await expect(open(options)).rejects.toThrow('not an integer');
    const migrate = () => loadSync(at('a.tk'), { into: new HashSet() });
    await expect(open({ ...options, migrate })).rejects.toMatchObject({ code: 'mismatch' });
  });
});

describe('save', () => {
  test('writes a burst of calls once, or twice if a write was running', async () => {
    const { data, save } = await open();
    const burst = () => Array.from({ length: 10_000 }, (_, i) => (data.set('k', i), save()));
    const first = burst();
    await turn();
    data.set('late', true);
    await Promise.all([...first, ...burst()]);
    expect([renames.length, loadSync(at('a.tk'))]).toEqual([2, data]);
  });

  test('writes the state of one moment, with nested collections and edited values', async () => {
    const store = await open({ into: { a: new HashMap(), b: new MultiMap() } });
    const [counter, nested] = [{ n: 0 }, mapHolding(0)];
    for (let i = 0; i < 20_000; i++) store.data.a.set(i, counter);
    store.data.b.add('nested', nested);
    let isDone = false;
    const saving = store.save().then(() => (isDone = true));
    for (; !isDone; await turn()) nested.set('k', ++counter.n);
    await saving;
    const { a, b } = loadSync(at('a.tk'));
    const moments = [...[...a.values()].map(({ n }) => n), [...b][0][1].get('k')];
    expect(new Set(moments).size).toBe(1);
    expect(moments[0]).toBeLessThan(counter.n);
  });

  test('rejects all callers of a failed write, and then tries again', async () => {
    const store = await open();
    store.data.set('k', Symbol());
    const results = await Promise.allSettled([store.save(), store.save()]);
    expect(results.map(({ reason }) => reason.code)).toEqual(['unsupported', 'unsupported']);
    store.data.set('k', 1);
    fs.mkdirSync(at('a.tk'));
    await expect(store.save()).rejects.toThrow(`Cannot save to "${at('a.tk')}": it is a folder`);
    fs.rmdirSync(at('a.tk'));
    await store.save();
    expect([saved(), listing()]).toEqual([1, ['a.tk']]);
  });

  test('follows a replaced field of data, unless the file would not open again', async () => {
    const { data, save } = await open({ into: { a: new HashMap() } });
    data.a = grid(2);
    await save();
    data.b = grid(1);
    await expect(save()).rejects.toThrow('"b" was absent in the option into');
    delete data.b;
    data.a = new HashSet();
    await expect(save()).rejects.toThrow('but is now a HashSet');
    expect(loadSync(at('a.tk'))).toEqual({ a: grid(2) });
  });

  test('comes before a later load', async () => {
    const store = await open();
    store.data.set('k', 1);
    void store.save();
    expect((await load(at('a.tk'))).get('k')).toBe(1);
  });

  test('keeps the interval between the starts of two writes', async () => {
    const starts = [];
    const store = await open({ interval: 60 });
    store.data.set('k', {
      get time() {
        return starts.push(performance.now());
      },
    });
    const before = performance.now();
    for (let i = 0; i < 3; i++) await store.save();
    expect(starts.map((start, i) => start - before >= 60 * i)).toEqual([true, true, true]);
  });
});

describe('close', () => {
  test('saves at once, lets go of the process, and refuses later saves', async () => {
    const listeners = () => ['exit', 'beforeExit'].map((name) => process.listenerCount(name));
    const before = listeners();
    const store = await open({ interval: 2 ** 40 });
    await store.save();
    store.data.set('k', 1);
    const held = store.save();
    await pause(20);
    expect((await load(at('a.tk'))).size).toBe(0);
    store.data.set('k', 2);
    const closed = store[Symbol.asyncDispose]();
    await expect(store.save()).rejects.toThrow('it is closed');
    await Promise.all([held, closed]);
    await store.close();
    expect([saved(), renames.length, listeners()]).toEqual([2, 2, before]);
  });

  test('may be repeated after a failure', async () => {
    const store = await open();
    store.data.set('k', Symbol());
    await expect(store.close()).rejects.toThrow('a symbol');
    store.data.set('k', 1);
    await store.close();
    expect(saved()).toBe(1);
  });

  test('frees the path after a failure, and then never overwrites the next store', async () => {
    const first = await open();
    first.data.set('k', Symbol());
    await expect(first.close()).rejects.toThrow('a symbol');
    const second = await open();
    second.data.set('k', 'second');
    await second.close();
    first.data.set('k', 'first');
    await expect(first.close()).rejects.toThrow('a symbol');
    expect(saved()).toBe('second');
  });
});

describe('after an upgrade', () => {
  const upgrade = { version: 2, migrate: ([key, value]) => [key, value + 1] };

  it.each([false, true])(
    'the first write keeps the old file, with its mode (compress: %p)',
    closing(async (compress) => {
      const large = mapHolding(1).set('large', crypto.randomUUID().repeat(90_000));
      await save(at('a.tk'), large, { version: 1, compress, mode: 0o640 });
      const old = fs.readFileSync(at('a.tk'));
      const store = await open({ version: 2, compress: true, migrate() {} });
      expect(listing()).toEqual(['a.tk']);
      await store.save();
      await store.close();
      await (await open({ version: 2 })).close();
      expect([listing(), loadSync(at('a.tk')).size]).toEqual([['a.tk', 'a.tk.v1'], 0]);
      expect(old.equals(fs.readFileSync(at('a.tk.v1')))).toBe(true);
      expect(fs.statSync(at('a.tk.v1')).mode & 0o777).toBe(0o640);
    }),
  );

  test('nothing is written until the old file can be kept', async () => {
    await save(at('a.tk'), mapHolding(1));
    fs.mkdirSync(at('a.tk.v0'));
    const store = await open(upgrade);
    await expect(store.save()).rejects.toThrow('a.tk.v0": it is a folder');
    expect(saved()).toBe(1);
    fs.rmdirSync(at('a.tk.v0'));
    await store.save();
    expect([saved('a.tk.v0'), saved()]).toEqual([1, 2]);
  });

  test('a file that another process has upgraded does not replace the backup', async () => {
    await save(at('a.tk'), mapHolding(1), { version: 1 });
    const store = await open(upgrade);
    fs.renameSync(at('a.tk'), at('a.tk.v1'));
    fs.writeFileSync(at('a.tk'), serialize(mapHolding('other'), { version: 2 }));
    await store.save();
    expect([listing(), saved('a.tk.v1')]).toEqual([['a.tk', 'a.tk.v1'], 1]);
  });
});
