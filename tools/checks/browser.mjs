// In Chromium, under a policy that forbids eval: Node's snapshots go to a page, a worker and back.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { chromium } from 'playwright-core';
import * as library from '../../dist/index.mjs';
import { samples } from './consumer/samples.mjs';
import { check, emptyFolder, ROOT, run } from './harness/run.mjs';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-first-run',
];

const snapshots = Object.entries(samples(library)).map(([name, { make }]) => [
  name,
  library.serialize(make()),
]);
// The manual's recipe for IndexedDB, as it is printed there.
const [, recipe] = /^```js\n(.*?)^```/ms.exec(
  readFileSync(join(ROOT, 'docs', 'snapshots.md'), 'utf8'),
);
const recipeFile = join(emptyFolder(), 'recipe.mjs');
writeFileSync(recipeFile, recipe);

const { outputFiles } = await build({
  entryPoints: ['page.mjs', 'worker.mjs'].map((file) =>
    join(ROOT, 'tools', 'checks', 'consumer', file),
  ),
  alias: { tuplekey: join(ROOT, 'dist', 'browser', 'index.mjs'), recipe: recipeFile },
  bundle: true,
  minify: true,
  format: 'esm',
  outdir: 'site',
  write: false,
});
const site = new Map([
  ['/', ['text/html', '<!doctype html><script type="module" src="page.js"></script>']],
  ...outputFiles.map(({ path, text }) => [`/${basename(path)}`, ['text/javascript', text]]),
  ...snapshots.map(([name, bytes]) => [`/${name}.tk`, ['application/octet-stream', bytes]]),
]);

const server = createServer((request, response) => {
  const [type, body] = site.get(request.url) ?? ['text/plain'];
  const headers = { 'content-type': type, 'content-security-policy': "default-src 'self'" };
  response.writeHead(body ? 200 : 404, headers).end(body);
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? run(ROOT, 'which', 'chromium'),
  // Chromium does not start as root with its sandbox on.
  chromiumSandbox: process.getuid?.() !== 0,
  args: OFFLINE,
});
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.log(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await check(`Chromium ${browser.version()} forbids eval on the page`, async () =>
    assert.equal(await page.evaluate('evalError'), 'EvalError'),
  );
  for (const [name, bytes] of snapshots) {
    await check(`${name}: fetched, passed to a worker, and returned as the same bytes`, async () =>
      assert.deepEqual(await page.evaluate(`roundTrip('${name}')`), [...bytes]),
    );
  }
  await check('IndexedDB: a first run, a second, an upgrade, and a refused downgrade', async () => {
    const visit = async (version) => {
      await page.reload();
      return page.evaluate(`visit(${version})`);
    };
    assert.deepEqual(await visit(1), [['/', 1]]);
    assert.deepEqual(await visit(1), [['/', 2]]);
    assert.deepEqual(await visit(2), [[['/', 0], 3]]);
    await assert.rejects(visit(1), /version 2, which is newer/);
    assert.deepEqual(await visit(2), [[['/', 0], 4]]);
  });
} finally {
  await browser.close();
  server.close();
}
