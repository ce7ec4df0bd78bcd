// What the package costs to install and to load, and that its entries share their classes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { distOf } from './harness/releases.mjs';
import { check, emptyFolder, ROOT, run } from './harness/run.mjs';

const MAX_DIST_BYTES = 2_100_000;
const DIST = join(ROOT, 'dist');
/** The client is never connected: a value that cannot be stored is refused before it is sent. */
const REDIS = createRequire(join(ROOT, 'packages/serialize/')).resolve('redis');

const bytes = readdirSync(DIST, { recursive: true })
  .map((name) => statSync(join(DIST, name)))
  .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
await check(`dist/ has ${bytes} bytes`, () =>
  assert.ok(bytes <= MAX_DIST_BYTES, `That is over the ceiling of ${MAX_DIST_BYTES}.`),
);

/** The bytes of code that `require` parses, which decide its time, and the fastest of some runs. */
function costOfRequire(dist) {
  const program = `const start = performance.now();
    require(${JSON.stringify(join(dist, 'index.cjs'))});
    console.log(JSON.stringify([performance.now() - start, Object.keys(require.cache)]));`;
  const runs = Array.from({ length: 9 }, () =>
    JSON.parse(run(ROOT, process.execPath, '-e', program)),
  );
  return {
    ms: Math.min(...runs.map(([ms]) => ms)),
    bytes: runs[0][1].reduce((sum, file) => sum + statSync(file).size, 0),
  };
}

// Only the bytes are held to a limit, because a time would fail at random on a busy machine.
const [now, before] = [DIST, distOf('f8c15ef')].map(costOfRequire);
const share = (of) => (now[of] / before[of]).toFixed(2);
await check(
  `require reads ${share('bytes')} of the bytes of f8c15ef, in ${share('ms')} of its time`,
  () => assert.ok(now.bytes <= 0.8 * before.bytes),
);

await check('stack traces name the functions, and the declarations keep their doc comments', () => {
  const program = `try { new (require('tuplekey').HashMap)().update(1, 2); } catch (error) { console.log(error.stack); }`;
  assert.match(run(ROOT, process.execPath, '-e', program), /checkCallback[^]*HashMap\.update/);
  assert.match(readFileSync(join(DIST, 'index.d.cts'), 'utf8'), /\/\*\* The number of entries/);
});

await check('every exported class and function keeps its name', async () => {
  const entries = [
    createRequire(import.meta.url)('../../dist/index.cjs'),
    await import('../../dist/index.mjs'),
  ];
  const renamed = entries
    .flatMap(Object.entries)
    .filter(([name, value]) => typeof value === 'function' && value.name !== name);
  assert.deepEqual(renamed, []);
});

for (const conditions of [[], ['--conditions=browser']]) {
  for (const [type, load] of [
    ['commonjs', 'require'],
    ['module', 'import'],
  ]) {
    const program = `(async () => {
      const { HashMap, SnapshotError } = await ${load}('tuplekey');
      const { load, save } = await ${load}('tuplekey/node');
      const { RedisMap } = await ${load}('tuplekey/redis');
      const { createClient } = await ${load}(${JSON.stringify(REDIS)});
      const file = ${JSON.stringify(join(emptyFolder(), 'map.tk'))};
      await save(file, new HashMap([[[1], 2]]));
      const refused = await save(file, new HashMap([[1, () => {}]])).catch((error) => error);
      const fromRedis = await new RedisMap(createClient(), { name: 'a' }).set(1, () => {}).catch((error) => error);
      console.log([(await load(file)) instanceof HashMap, refused instanceof SnapshotError, fromRedis instanceof SnapshotError].join());
    })();`;
    await check(`the entries share their classes under ${load} ${conditions}`, () => {
      const flags = [...conditions, `--input-type=${type}`];
      assert.equal(run(ROOT, process.execPath, ...flags, '-e', program), 'true,true,true');
    });
  }
}
