import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { open } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { HashMap } from '@tuplekey/map';
import { serialize } from '..';
import { grid, mapHolding, useFolder } from '../testing/helpers';
import { load, save } from '.';

const at = useFolder();
const large = grid(30_000);
const listing = () => fs.readdirSync(at()).sort();
const valueIn = async (file) => (await load(file)).get('k');

it('writes the bytes of serialize, and loads them', async () => {
  const map = large.clone().set('large', new Uint8Array(3_000_000).fill(7));
  await save(at('a.tk'), map);
  expect(Buffer.compare(fs.readFileSync(at('a.tk')), serialize(map))).toBe(0);
  expect((await load(at('a.tk'))).equals(map)).toBe(true);
  expect(listing()).toEqual(['a.tk']);
});

it('saves the entries as they were at the call', async () => {
  const map = large.clone();
  const saving = save(at('a.tk'), map, { onProgress: () => map.clear() });
  map.set([0, 0], 'changed');
  await saving;
  expect((await load(at('a.tk'))).equals(large)).toBe(true);
});

it('yields to the event loop between chunks', async () => {
  for (const call of [(o) => save(at('a.tk'), large, o), (o) => load(at('a.tk'), o)]) {
    const events = [];
    const onProgress = () => {
      events.push('chunk');
      setImmediate(() => events.push('turn'));
    };
    await call({ onProgress });
    expect(events.join()).toMatch(/^(chunk,turn,){4}chunk/);
  }
});

describe('a path', () => {
  it('may be a URL, or have the longest name allowed', async () => {
    for (const path of [pathToFileURL(at('a b.tk')), at('x'.repeat(255))]) {
      await save(path, mapHolding(1));
      expect(await valueIn(path)).toBe(1);
    }
    expect(listing()[0]).toBe('a b.tk');
  });

  it.each([0o600, 0o664, 0o444])('keeps its mode (%d)', async (mode) => {
    fs.writeFileSync(at('a.tk'), 'old');
    fs.chmodSync(at('a.tk'), mode);
    const modes = [];
    const onProgress = () => modes.push(fs.statSync(at(listing()[0])).mode & 0o777);
    await save(at('a.tk'), mapHolding(1), { onProgress });
    expect([modes[0], fs.statSync(at('a.tk')).mode & 0o777]).toEqual([0o600, mode]);
  });

  it('gets the usual mode if it is new', async () => {
    fs.writeFileSync(at('usual'), '');
    await save(at('a.tk'), mapHolding(1));
    expect(fs.statSync(at('a.tk')).mode).toBe(fs.statSync(at('usual')).mode);
  });

  it('stays a link, whether or not its target exists', async () => {
    fs.mkdirSync(at('data'));
    fs.symlinkSync('data/real.tk', at('inner'));
    fs.symlinkSync(at('inner'), at('outer'));
    for (const value of [1, 2]) {
      await save(at('outer'), mapHolding(value));
      expect(await valueIn(at('data', 'real.tk'))).toBe(value);
    }
    expect(['inner', 'outer'].map((name) => fs.lstatSync(at(name)).isSymbolicLink())).toEqual([
      true,
      true,
    ]);
  });

  it("fails with Node's own codes", async () => {
    fs.mkdirSync(at('folder'));
    fs.symlinkSync('loop', at('loop'));
    const cases = { 'no/a.tk': 'ENOENT', 'no/': 'ENOENT', folder: 'EISDIR', loop: 'ELOOP' };
    for (const [name, code] of Object.entries(cases)) {
      await expect(save(at(name), mapHolding(1))).rejects.toMatchObject({ code });
      await expect(load(at(name))).rejects.toMatchObject({ code });
    }
    expect(listing()).toEqual(['folder', 'loop']);
  });

  it.each([
    ['no/a.tk', 'its folder does not exist (ENOENT)'],
    ['folder', 'it is a folder (EISDIR)'],
    ['file/a.tk', 'not a directory (ENOTDIR)'],
  ])('is named in the error, with the cause: %s', async (name, cause) => {
    fs.mkdirSync(at('folder'));
    fs.writeFileSync(at('file'), '');
    await expect(save(at(name), mapHolding(1))).rejects.toMatchObject({
      message: `Cannot save to "${at(name)}": ${cause}.`,
      path: at(name),
    });
  });

  it("is not blamed for a callback's own file error", async () => {
    const onProgress = () => fs.readFileSync(at('log'));
    await expect(save(at('a.tk'), mapHolding(1), { onProgress })).rejects.toMatchObject({
      path: at('log'),
    });
  });

  it('is not replaced if it is a pipe', async () => {
    execFileSync('mkfifo', [at('pipe')]);
    await expect(save(at('pipe'), mapHolding(1))).rejects.toThrow('not a regular file');
    expect(fs.statSync(at('pipe')).isFIFO()).toBe(true);
  });

  it('comes first', async () => {
    await expect(save(mapHolding(1), at('a.tk'))).rejects.toThrow('a path or a file URL first');
  });
});

describe('the old file is intact, and no temporary file remains', () => {
  beforeEach(() => save(at('a.tk'), mapHolding('old')));

  async function expectUntouched(saving, error) {
    await expect(saving).rejects.toMatchObject(error);
    expect([listing(), await valueIn(at('a.tk'))]).toEqual([['a.tk'], 'old']);
  }

  it('when a value is refused half way', async () => {
    const map = large.clone().set('last', () => {});
    await expectUntouched(save(at('a.tk'), map), { code: 'unsupported' });
  });

  it.each([1, 5])('when aborted at report %d of 5', async (count) => {
    const controller = new AbortController();
    const onProgress = () => --count === 0 && controller.abort();
    const saving = save(at('a.tk'), large, { signal: controller.signal, onProgress });
    await expectUntouched(saving, { name: 'AbortError' });
  });

  it('when onProgress throws', async () => {
    const saving = save(at('a.tk'), large, { onProgress: () => BigInt(0.5) });
    await expectUntouched(saving, { name: 'RangeError' });
  });
});

describe('the disk', () => {
  let handles;
  beforeEach(async () => {
    const handle = await open(at());
    handles = Object.getPrototypeOf(handle);
    await handle.close();
  });
  afterEach(() => jest.restoreAllMocks());

  it('has the file synced before the rename, and the folder after', async () => {
    const seen = [];
    jest.spyOn(handles, 'sync').mockImplementation(async function () {
      seen.push([(await this.stat()).isDirectory(), fs.existsSync(at('a.tk'))]);
    });
    await save(at('a.tk'), mapHolding(1));
    expect(seen).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  it('may accept only a few bytes at a time', async () => {
    const { write } = handles;
    jest.spyOn(handles, 'write').mockImplementation(function (bytes, offset, length, place) {
      return write.call(this, bytes, offset, Math.min(3, length), place);
    });
    await save(at('a.tk'), mapHolding(Buffer.from('whole')));
    expect(await valueIn(at('a.tk'))).toEqual(Buffer.from('whole'));
  });

  const failing = (code) => () => {
    throw Object.assign(new Error(code), { code });
  };

  it.each(['EPERM', 'EACCES', 'EBUSY'])('may refuse a rename with %s at first', async (code) => {
    jest.spyOn(fs, 'renameSync').mockImplementationOnce(failing(code));
    await save(at('a.tk'), mapHolding(1));
    expect([fs.renameSync.mock.calls.length, await valueIn(at('a.tk'))]).toEqual([2, 1]);
  });

  it.each([
    ['EBUSY', 8],
    ['EXDEV', 1],
  ])('may refuse it with %s permanently', async (code, attempts) => {
    jest.spyOn(fs, 'renameSync').mockImplementation(failing(code));
    await expect(save(at('a.tk'), mapHolding(1))).rejects.toMatchObject({ code });
    expect([fs.renameSync.mock.calls.length, listing()]).toEqual([attempts, []]);
  });

  it('may lack a native realpath', async () => {
    fs.symlinkSync('a.tk', at('link'));
    jest.spyOn(fs.realpathSync, 'native').mockImplementation(failing('EISDIR'));
    for (const value of [1, 2]) {
      await save(at('link'), mapHolding(value));
      expect(await valueIn(at('a.tk'))).toBe(value);
    }
  });

  it('may throw an error whose properties cannot be deleted, as on Bun', async () => {
    const error = Object.assign(new Error('rename'), { code: 'EISDIR' });
    Object.defineProperty(error, 'dest', { value: 'a.tk' });
    jest.spyOn(fs, 'renameSync').mockImplementation(() => {
      throw error;
    });
    await expect(save(at('a.tk'), mapHolding(1))).rejects.toBe(error);
    expect(error.message).toMatch('it is a folder (EISDIR)');
  });

  it('may fail to sync, which leaves the old file in place', async () => {
    jest.spyOn(handles, 'sync').mockRejectedValue({ code: 'EIO' });
    await expect(save(at('a.tk'), mapHolding(1))).rejects.toEqual({ code: 'EIO' });
    expect(listing()).toEqual([]);
  });
});

describe('saves to one file at once', () => {
  it("leave the later call's contents, also through a link", async () => {
    fs.symlinkSync('a.tk', at('link'));
    await Promise.all([save(at('a.tk'), large), save(at('link'), mapHolding('later'))]);
    expect([listing(), await valueIn(at('a.tk'))]).toEqual([['a.tk', 'link'], 'later']);
  });

  it('keep their order despite one that fails and one that is aborted while waiting', async () => {
    const controller = new AbortController();
    const results = Promise.allSettled([
      save(at('a.tk'), mapHolding(Symbol())),
      save(at('a.tk'), large),
      save(at('a.tk'), mapHolding('aborted'), { signal: controller.signal }),
      save(at('a.tk'), mapHolding('last')),
    ]);
    controller.abort();
    const statuses = (await results).map(({ status }) => status);
    expect(statuses).toEqual(['rejected', 'fulfilled', 'rejected', 'fulfilled']);
    expect(await valueIn(at('a.tk'))).toBe('last');
  });
});

it('leaves into empty when the file is truncated', async () => {
  fs.writeFileSync(at('a.tk'), serialize(large).subarray(0, -1));
  const into = new HashMap();
  await expect(load(at('a.tk'), { into })).rejects.toMatchObject({ code: 'truncated' });
  expect(into.size).toBe(0);
});
