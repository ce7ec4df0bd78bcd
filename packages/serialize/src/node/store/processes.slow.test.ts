// Stores in processes that end at every possible step. The programs run on the built package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import fc from 'fast-check';
import { HashMap } from '@tuplekey/map';
import { programArgs, ROOT } from '../../../../../tools/testing/program';
import { useFolder } from '../../testing/helpers';
import { loadSync, saveSync } from '..';

const at = useFolder();
const listing = () => fs.readdirSync(at()).sort();
/** More than one chunk, so that a load or a write can be caught half way. */
const SIZE = 9000;

/**
 * A program with `open(options)`, `say(value)`, and `change(store, n)`, which sets every value of
 * the store's two maps to `n`. `ENDINGS` holds the ways in which a process can end.
 */
const program = (body) => `
  import fs from 'node:fs';
  import { HashMap } from 'tuplekey';
  import { load, openStore, saveSync } from 'tuplekey/node';
  const file = ${JSON.stringify(at('a.tk'))};
  const empty = () => ({ large: new HashMap(), small: new HashMap() });
  const open = (options, path = file) => openStore(path, { into: empty(), version: 2, ...options });
  const { writeSync } = fs;
  const say = (value) => writeSync(1, JSON.stringify(value) + '\\n');
  function change({ data }, n) {
    for (let i = 0; i < ${SIZE}; i++) data.large.set(i, n);
    data.small.set(0, n);
  }
  const ENDINGS = {
    kill: () => process.kill(process.pid, 'SIGKILL'),
    exit: () => process.exit(),
    throw: () => process.nextTick(() => { throw new Error('on purpose'); }),
    none: () => {},
  };
  ${body}`;

async function run(body, launcher = []) {
  const [command, ...args] = [...launcher, process.execPath, ...programArgs(program(body))];
  const child = spawn(command, args, { cwd: ROOT, timeout: 30_000 });
  let [output, errors] = ['', ''];
  child.stdout.on('data', (text) => (output += text));
  child.stderr.on('data', (text) => (errors += text));
  const [status, signal] = await once(child, 'close');
  const said = output.split('\n').filter(Boolean);
  return { status: status ?? signal, errors, said: said.map((line) => JSON.parse(line)) };
}

function writeState(n, version, name = 'a.tk') {
  const large = new HashMap(Array.from({ length: SIZE }, (_, i) => [i, n]));
  saveSync(at(name), { large, small: new HashMap([[0, n]]) }, { version });
}

/** Returns the `n` of the saved state, which must be whole. */
function savedState(name = 'a.tk') {
  const { large, small } = loadSync(at(name));
  const values = new Set([...large.values(), ...small.values()]);
  expect([large.size, small.size, values.size]).toEqual([SIZE, 1, 1]);
  return small.get(0);
}

/** Defines `step(name)` as `onStep`, and calls it before each use of the file system. */
const watchSteps = (onStep) => `
  const { syncBuiltinESMExports } = await import('node:module');
  const step = (name) => { ${onStep} };
  const handle = await fs.promises.open('package.json');
  await handle.close();
  for (const [owner, names] of [
    [fs, ['openSync', 'writeSync', 'fsyncSync', 'renameSync']],
    [fs.promises, ['open']],
    [Object.getPrototypeOf(handle), ['read', 'write', 'sync']],
  ]) {
    for (const name of names) {
      const original = owner[name];
      owner[name] = function (...parameters) {
        step(name);
        return original.apply(this, parameters);
      };
    }
  }
  syncBuiltinESMExports();`;

it.each(['kill', 'exit', 'throw'])(
  'loses nothing to %s at each step of opening, upgrading, writing and closing',
  async (ending) => {
    // The old file has the state 0, which the upgrade turns into 1.
    const body = (name, last) => `
      let [previous, steps] = ['', 0];
      ${watchSteps(`if (name === previous) return; previous = name; if (steps++ === ${last}) ENDINGS.${ending}()`)}
      const migrate = ([key]) => (key === 8500 && step('migrate'), [key, 1]);
      const store = await open({ version: 2, migrate }, ${JSON.stringify(at(name))});
      step('opened');
      for (const [n, write] of [[2, store.save], [3, store.close]]) {
        change(store, n);
        const writing = write();
        say({ asked: n });
        step('asked');
        await writing;
        say({ saved: n });
      }
      say({ steps });`;
    writeState(0, 1);
    const old = fs.readFileSync(at('a.tk'));
    const { steps } = (await run(body('a.tk', -1))).said.at(-1);
    expect(steps).toBeGreaterThan(20);

    async function endAt(last) {
      const name = `${last}/a.tk`;
      fs.mkdirSync(at(`${last}`));
      fs.writeFileSync(at(name), old);
      const { status, said } = await run(body(name, last));
      expect(status).toBe({ kill: 'SIGKILL', exit: 0, throw: 1 }[ending]);
      const { asked = 0, saved = 0 } = Object.assign({}, ...said);
      const state = savedState(name);
      expect({ last, state }).toEqual({
        last,
        state: ending === 'kill' && state === saved ? saved : asked,
      });
      expect(old.equals(fs.readFileSync(at(state === 0 ? name : `${name}.v1`)))).toBe(true);
    }
    for (let last = 0; last < steps; last += 2) {
      await Promise.all([last, last + 1].filter((each) => each < steps).map(endAt));
    }
  },
  120_000,
);

it('matches a model of changes, saves, failures and exits', async () => {
  const action = fc.constantFrom('change', 'change', 'save', 'await', 'turn', 'break', 'mend');
  const life = fc.record({
    actions: fc.array(action, { minLength: 4, maxLength: 25, size: 'max' }),
    ending: fc.constantFrom('kill', 'exit', 'throw', 'none'),
    options: fc.record({ compress: fc.boolean(), interval: fc.constantFrom(0, 5, 3_600_000) }),
  });
  const property = fc.asyncProperty(
    fc.array(life, { minLength: 2, maxLength: 3 }),
    async (lives) => {
      writeState(0, 2);
      let onDisk = 0;
      for (const { actions, ending, options } of lives) {
        const { said, errors } = await run(`
        let isBroken = false;
        ${watchSteps(`if (isBroken && name.startsWith('write')) throw new Error('broken')`)}
        const store = await open(${JSON.stringify(options)});
        let n = store.data.small.get(0);
        const save = (asked = n) => store.save().then(() => say(asked), () => {});
        const ACTIONS = {
          change: () => change(store, ++n),
          save: () => void save(),
          await: () => save(),
          turn: () => new Promise((resolve) => setTimeout(resolve, 2)),
          break: () => (isBroken = true),
          mend: () => (isBroken = false),
        };
        for (const action of ${JSON.stringify([...actions, 'mend'])}) await ACTIONS[action]();
        ENDINGS.${ending}();`);
        const stateAfter = (count) =>
          onDisk + actions.slice(0, count).filter((each) => each === 'change').length;
        const lastSave = actions.findLastIndex((each) => each === 'save' || each === 'await');
        const asked = stateAfter(lastSave + 1);
        const least = ending === 'kill' ? Math.max(onDisk, ...said) : asked;
        const most = lastSave < 0 ? onDisk : stateAfter(actions.length);
        onDisk = savedState();
        expect(onDisk).toBeGreaterThanOrEqual(least);
        expect(onDisk).toBeLessThanOrEqual(most);
        expect(errors).toMatch(ending === 'throw' ? /on purpose/ : /^$/);
      }
    },
  );
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 12) });
}, 120_000);

describe('on exit', () => {
  it('saves for exit listeners before and after its own, in many stores', async () => {
    const result = await run(`
      process.on('exit', () => (change(stores[0], 1), stores[0].close()));
      const stores = await Promise.all(Array.from({ length: 12 }, (_, i) => open({}, file + i)));
      process.on('exit', () => (change(stores[1], 2), stores[1].save()));
      process.on('exit', () => (change(stores[2], 3), stores[2].close()));`);
    expect(result).toMatchObject({ status: 0, errors: '' });
    expect(listing().map((name) => savedState(name))).toEqual([1, 2, 3]);
  });

  it('reports a failed write, and still saves the other stores', async () => {
    const { status, errors } = await run(`
      const [bad, good] = [await open({}, file + '.bad'), await open()];
      change(bad, Symbol());
      change(good, 1);
      void bad.save();
      void good.save();
      process.exit();`);
    expect(errors).toMatch(/a\.tk\.bad" could not be saved on exit.*is a symbol/);
    expect([status, listing(), savedState()]).toEqual([1, ['a.tk'], 1]);
  });

  it("saves after a signal, given the manual's listener", async () => {
    const { status } = await run(`
      process.on('SIGTERM', () => process.exit());
      const store = await open({ interval: 3_600_000 });
      setInterval(() => {}, 1000);
      await store.save();
      change(store, 1);
      void store.save();
      process.kill(process.pid, 'SIGTERM');`);
    expect([status, savedState()]).toEqual([0, 1]);
  });

  it('leaves a file of a higher version alone', async () => {
    writeState(1, 3);
    const { status, errors } = await run('await open();');
    expect([status, savedState(), errors]).toEqual([1, 1, expect.stringMatching('version 3')]);
  });

  it('refuses a saveSync of collections that load is filling', async () => {
    writeState(1, 2);
    const { status, errors } = await run(`
      const into = empty();
      process.on('exit', () => saveSync(file, into));
      await load(file, { into, onProgress: () => process.exit() });`);
    expect(errors).toMatch('still being loaded');
    expect([status === 0, savedState()]).toEqual([false, 1]);
  });
});

it('ends the process for a failed save that nobody handles', async () => {
  const { status, errors } = await run(`
    const store = await open();
    change(store, Symbol());
    void store.save();
    setInterval(() => {}, 1000);`);
  expect([status, errors]).toEqual([1, expect.stringMatching('is a symbol')]);
});

it('survives a full disk, and saves once there is room', async () => {
  writeState(1, 2);
  // A limit on the size of files fails a write part of the way through, as a full disk does.
  const { said } = await run(
    `const store = await open();
    change(store, 2);
    store.data.small.set('large', new Uint8Array(3_000_000));
    await store.save().catch((error) => say(error.code));
    say([(await load(file)).small.get(0), fs.readdirSync(${JSON.stringify(at())})]);
    store.data.small.delete('large');
    await store.close();`,
    ['sh', '-c', 'ulimit -f 2000 && exec "$@"', 'sh'],
  );
  expect([said, savedState(), listing()]).toEqual([['EFBIG', [1, ['a.tk']]], 2, ['a.tk']]);
});

it('keeps whole files when two processes upgrade and write one path', async () => {
  writeState(0, 1);
  const body = (own, other) => `
    const store = await open();
    fs.writeFileSync(file + '.${own}', '');
    while (!fs.existsSync(file + '.${other}')) await new Promise((done) => setTimeout(done, 5));
    for (let i = 0; i < 25; i++) {
      change(store, '${own}' + i);
      await store.save();
    }`;
  let isDone = false;
  const runs = Promise.all([run(body('a', 'b')), run(body('b', 'a'))]).finally(
    () => (isDone = true),
  );
  for (; !isDone; await new Promise((done) => setTimeout(done, 30))) savedState();
  expect(await runs).toMatchObject(Array(2).fill({ status: 0, errors: '' }));
  expect(['a24', 'b24']).toContain(savedState());
  expect(savedState('a.tk.v1')).toBe(0);
  expect(listing()).toEqual(['a.tk', 'a.tk.a', 'a.tk.b', 'a.tk.v1']);
});

it('removes the temporary files of killed writes, and not that of a running one', async () => {
  const interrupted = (action) => `
    const store = await open();
    change(store, 1);
    ${watchSteps(`if (name === 'renameSync') { ${action} }`)}
    await store.save();`;
  for (let i = 0; i < 3; i++) await run(interrupted('ENDINGS.kill()'));
  expect(listing()).toEqual([expect.stringMatching(/^\.tuplekey-.*\.tmp$/)]);
  const other = programArgs(program('await (await open()).close();'));
  const { status } = await run(`
    import { execFileSync } from 'node:child_process';
    ${interrupted(`execFileSync(process.execPath, ${JSON.stringify(other)})`)}`);
  expect([status, listing(), savedState()]).toEqual([0, ['a.tk'], 1]);
});

it('refuses a path that the other loaded copy of the library has open', async () => {
  const { said } = await run(`
    import { createRequire } from 'node:module';
    const other = createRequire(process.cwd() + '/')('tuplekey/node');
    await open();
    await other.openStore(file, { into: empty() }).catch((error) => say(error.message));`);
  expect(said).toEqual([expect.stringMatching('already open')]);
});
