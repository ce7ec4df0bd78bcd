// Tests that need a separate process. The programs run on the built package.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { MEASURE_MEMORY, programArgs, ROOT, runProgram } from '../../../../tools/testing/program';
import { serialize } from '..';
import { grid, mapHolding, useFolder } from '../testing/helpers';
import { load, save } from '.';

const at = useFolder();
const SIZE = 30_000;

/** A program with `file`, and `version(n)`: a map whose every value is `n`. */
const program = (body) => `
  import { HashMap } from 'tuplekey';
  import { save, saveSync } from 'tuplekey/node';
  const file = ${JSON.stringify(at('a.tk'))};
  const version = (n) => new HashMap(Array.from({ length: ${SIZE} }, (_, i) => [[i, i], n]));
  ${body}`;

const start = (body) =>
  spawn(process.execPath, programArgs(program(body)), { cwd: ROOT, stdio: ['ignore', 'pipe', 2] });

async function savedVersion() {
  const map = await load(at('a.tk'));
  const versions = [...new Set(map.values())];
  expect([map.size, versions.length]).toEqual([SIZE, 1]);
  return versions[0];
}

it.each([
  ['save', 'await save(file, maps[n % 2])'],
  ['saveSync', 'saveSync(file, maps[n % 2])'],
  ['a compressed save', 'await save(file, maps[n % 2], { compress: true })'],
  ['merged saves', 'await Promise.all([0, 1, 0, 1, n % 2].map((i) => save(file, maps[i])))'],
])('leaves a whole file when killed at any moment of %s', async (_, saving) => {
  for (const delay of fc.sample(fc.nat(60), 6)) {
    const child = start(`
      const maps = [version(0), version(1)];
      await save(file, maps[0]);
      console.log('saved');
      for (let n = 1; ; n++) ${saving};`);
    await once(child.stdout, 'data');
    setTimeout(() => child.kill('SIGKILL'), delay);
    expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
    expect([0, 1]).toContain(await savedVersion());
  }
});

it('saves on exit, over a save that is half written, and leaves no other file', async () => {
  const child = start(`
    process.on('exit', () => saveSync(file, version('exit')));
    await save(file, version('half'), { onProgress: () => process.exit() });`);
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect([await savedVersion(), readdirSync(at())]).toEqual(['exit', ['a.tk']]);
});

it('refuses a gigabyte of compressed zeros in bounded memory, even after a valid start', () => {
  const zeros = Array(100).fill(gzipSync(Buffer.alloc(10_000_000)));
  writeFileSync(at('0'), Buffer.concat(zeros));
  writeFileSync(
    at('1'),
    Buffer.concat([gzipSync(serialize(grid(SIZE)).subarray(0, -999)), ...zeros]),
  );
  const [codes, kilobytes] = runProgram(
    `import { load, loadSync } from 'tuplekey/node';
    const codes = [];
    const before = process.resourceUsage().maxRSS;
    for (const file of ${JSON.stringify([at('0'), at('1')])}) {
      for (const read of [load, async (path) => loadSync(path)]) {
        await read(file).catch((error) => codes.push(error.code));
      }
    }
    console.log(JSON.stringify([codes, process.resourceUsage().maxRSS - before]));`,
  );
  expect(codes).toEqual(['not-a-snapshot', 'not-a-snapshot', 'corrupt', 'corrupt']);
  expect(kilobytes).toBeLessThan(128 * 1024);
});

it('streams several collections through gzip and an upgrade', () => {
  const [count, megabytes] = runProgram(
    program(`${MEASURE_MEMORY}
      import { load } from 'tuplekey/node';
      const value = 'x'.repeat(50_000);
      const make = (length) => new HashMap(Array.from({ length }, (_, i) => [i, value]));
      const before = used();
      let [most, count, reports] = [0, 0, 0];
      const onProgress = () => reports++ % 10 === 0 && (most = Math.max(most, used() - before));
      await save(file, { a: make(1000), b: make(1000) }, { compress: true, onProgress });
      const into = { a: make(0), b: make(0) };
      await load(file, { into, version: 1, migrate: () => void count++, onProgress });
      console.log(JSON.stringify([count, most / 1e6]));`),
    ['--expose-gc'],
  );
  // The snapshot has 100 MB.
  expect(count).toBe(2000);
  expect(megabytes).toBeLessThan(30);
});

it('leaves the old file when killed between two chunks', async () => {
  const child = start(`
    await save(file, version('old'));
    const onProgress = ({ entries }) => entries > 20000 && process.kill(process.pid, 'SIGKILL');
    await save(file, version('new'), { onProgress });`);
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(await savedVersion()).toBe('old');
  expect(readdirSync(at()).sort()).toEqual([expect.stringMatching(/^\.tuplekey-.*\.tmp$/), 'a.tk']);
});

it('leaves the old file, and no other, when a write fails', async () => {
  await save(at('a.tk'), mapHolding('old'));
  const args = programArgs(
    program('await save(file, version(1)).catch((e) => console.log(e.code));'),
  );
  const limited = ['-c', 'ulimit -f 100 && exec "$@"', 'sh', process.execPath, ...args];
  expect(spawnSync('sh', limited, { cwd: ROOT, encoding: 'utf8' }).stdout).toBe('EFBIG\n');
  expect([readdirSync(at()), [...(await load(at('a.tk')))]]).toEqual([['a.tk'], [['k', 'old']]]);
});

it('leaves one whole file when two processes save at once', async () => {
  const body = (n) =>
    `const map = version(${n}); for (let i = 0; i < 10; i++) await save(file, map);`;
  const exits = await Promise.all([1, 2].map((n) => once(start(body(n)), 'exit')));
  expect(exits.map(([status]) => status)).toEqual([0, 0]);
  expect([1, 2]).toContain(await savedVersion());
  expect(readdirSync(at())).toEqual(['a.tk']);
});

it('works across two loaded copies of the library, whose entries each share their classes', () => {
  const result = runProgram(
    program(`
      import { createRequire } from 'node:module';
      import { load } from 'tuplekey/node';
      import { SnapshotError } from 'tuplekey';
      const require = createRequire(process.cwd() + '/');
      const [other, otherNode] = [require('tuplekey'), require('tuplekey/node')];
      const comparer = other.tuple(other.caseInsensitive);
      const map = new other.HashMap([[['a'], new other.HashSet([1])]], { comparer });
      await Promise.all([otherNode.save(file, version(1)), save(file, map)]);
      const earlier = otherNode.save(file, version(1));
      saveSync(file, map);
      await earlier;
      console.log(JSON.stringify([
        other.HashMap === HashMap,
        (await load(file, { into: new other.HashMap({ comparer }) })).get(['A']).has(1),
        (await load(file)) instanceof HashMap,
        (await otherNode.load(file)) instanceof other.HashMap,
        await load('package.json').catch((error) => error instanceof SnapshotError),
      ]));`),
  );
  expect(result).toEqual([false, true, true, true, true]);
});

it('saves under the permission model, and keeps the mode', async () => {
  await save(at('a.tk'), mapHolding(0));
  chmodSync(at('a.tk'), 0o640);
  const flags = [
    process.allowedNodeEnvironmentFlags.has('--permission')
      ? '--permission'
      : '--experimental-permission',
    `--allow-fs-read=${ROOT}/*`,
    ...['read', 'write'].map((right) => `--allow-fs-${right}=${at()}/*`),
  ];
  runProgram(
    program('await save(file, version(6)); saveSync(file, version(7)); console.log(0);'),
    flags,
  );
  expect([await savedVersion(), statSync(at('a.tk')).mode & 0o777]).toEqual([7, 0o640]);
});

const failureOf = (path, before = '') =>
  runProgram(
    program(`${before}
      await save(${JSON.stringify(path)}, version(1)).catch(({ code, message }) =>
        console.log(JSON.stringify({ code, message })));`),
  );

it('says that standard output is not a regular file', () => {
  expect(failureOf('/dev/stdout').message).toMatch('"/dev/stdout": it is not a regular file');
});

it('names the path in a read-only folder', () => {
  mkdirSync(at('locked'), 0o555);
  chmodSync(at(), 0o755);
  // Root may write anywhere.
  const asNobody = 'if (process.getuid() === 0) process.seteuid(65534);';
  expect(failureOf(at('locked', 'a.tk'), asNobody)).toEqual({
    code: 'EACCES',
    message: expect.stringContaining(`"${at('locked', 'a.tk')}": this process may not write`),
  });
});
