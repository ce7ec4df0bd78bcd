// What is published is well formed, and holds nothing from the machine that built it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FORMS } from './support/packages.mjs';
import { check, emptyFolder, ROOT, run } from './support/run.mjs';

const BIN = join(ROOT, 'checks', 'node_modules', '.bin');
const REGISTRY = new URL(run(ROOT, 'npm', 'config', 'get', 'registry')).host;
const MACHINE_PATH = /(?<![\w.])\/(home|root|tmp|Users|work)\/\S*/;

function assertPortable(name, text) {
  const leak = [REGISTRY, ROOT].find((part) => text.includes(part)) ?? MACHINE_PATH.exec(text)?.[0];
  assert.ok(!leak, `${name} holds ${leak}`);
}

function checkContent(tarball) {
  const folder = emptyFolder();
  run(folder, 'tar', '-xzf', tarball, '--strip-components=1');
  assert.deepEqual(readdirSync(folder).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
  for (const file of run(folder, 'find', '.', '-type', 'f').split('\n')) {
    assertPortable(file, readFileSync(join(folder, file), 'utf8'));
  }
  const { dependencies = {}, bin = {} } = JSON.parse(readFileSync(join(folder, 'package.json')));
  for (const [name, range] of Object.entries(dependencies)) {
    assert.match(range, /^\^?\d+\.\d+\.\d+/, `${name} has the range ${range}`);
  }
  for (const file of Object.values(bin)) assert.ok(existsSync(join(folder, file)), `No ${file}`);
}

await check('the lockfile names no registry and no machine path', () => {
  const lockfile = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8');
  assertPortable('pnpm-lock.yaml', lockfile);
  assert.ok(!lockfile.includes('tarball:'), 'pnpm-lock.yaml holds a download address');
});

for (const tarball of Object.values(FORMS).flatMap((form) => form.pack())) {
  const name = basename(tarball);
  await check(`${name}: files and version ranges`, () => checkContent(tarball));
  await check(`${name}: publint`, () => run(ROOT, join(BIN, 'publint'), '--strict', tarball));
  await check(`${name}: arethetypeswrong`, () =>
    run(ROOT, join(BIN, 'attw'), '--no-definitely-typed', tarball),
  );
}
