// What is published is well formed, and holds nothing from the machine that built it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PACKAGINGS } from './harness/packages.mjs';
import { check, emptyFolder, ROOT, run } from './harness/run.mjs';

const BIN = join(ROOT, 'tools', 'checks', 'node_modules', '.bin');
const REGISTRY = new URL(run(ROOT, 'npm', 'config', 'get', 'registry')).host;
/** Only the bundled package ships these. */
const MANUAL = ['CONTRIBUTING.md', 'docs'];
const MACHINE_PATH = /(?<![\w.])\/(home|root|tmp|Users|work)\/\S*/;

function assertPortable(name, text) {
  const leak = [REGISTRY, ROOT].find((part) => text.includes(part)) ?? MACHINE_PATH.exec(text)?.[0];
  assert.ok(!leak, `${name} holds ${leak}`);
}

function assertLinksStayInside(folder, page, text) {
  for (const [, path] of text.replace(/```[^]*?```/g, '').matchAll(/\]\((?![a-z]+:)([^)#\s]+)/g)) {
    assert.ok(existsSync(join(folder, dirname(page), path)), `${page} links to ${path}`);
  }
}

function checkContent(tarball) {
  const folder = emptyFolder();
  run(folder, 'tar', '-xzf', tarball, '--strip-components=1');
  const listed = readdirSync(folder).filter((name) => !MANUAL.includes(name));
  assert.deepEqual(listed.sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
  for (const file of run(folder, 'find', '.', '-type', 'f').split('\n')) {
    const text = readFileSync(join(folder, file), 'utf8');
    assertPortable(file, text);
    assert.ok(!file.includes('node_modules'), `${file} is packed`);
    if (file.endsWith('.md')) assertLinksStayInside(folder, file, text);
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

for (const tarball of Object.values(PACKAGINGS).flatMap((packaging) => packaging.pack())) {
  const name = basename(tarball);
  await check(`${name}: files, links and version ranges`, () => checkContent(tarball));
  await check(`${name}: publint`, () => run(ROOT, join(BIN, 'publint'), '--strict', tarball));
  await check(`${name}: arethetypeswrong`, () =>
    run(ROOT, join(BIN, 'attw'), '--no-definitely-typed', tarball),
  );
}
