// A bundler keeps only what a program imports. Prints what a bundle of HashMap alone is made of.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { check, emptyFolder, ROOT } from './harness/run.mjs';

/** Gzipped bytes: a little above the actual size, so that any growth has to be deliberate. */
const CEILING = 18_900;
const CEILING_WITH_SERIALIZE = 48_000;

/** Names from parts that HashMap does not need: the tree, msgpack, snapshots, the others. */
const EXTRAS = [
  ...['CountedTree', 'Encoder', 'Decoder', 'SnapshotError', 'checkComparer', 'foldCase'],
  ...[
    'HashSet',
    'OrderedMap',
    'SortedMap',
    'SortedSet',
    'MultiMap',
    'BiMap',
    'Table',
    'RuleMap',
    'PathMap',
  ],
  ...['MultiIndex', 'LruMap', 'WeakTupleMap', 'memoize', 'intern', 'structuralWith'],
];

async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    ...options,
  });
  return { code: outputFiles[0].text, inputs: Object.values(metafile.outputs)[0].inputs };
}

async function measure(contents) {
  const { code } = await bundle(contents, { minify: true });
  const readable = (await bundle(contents)).code;
  const gzipped = gzipSync(code, { level: 9 }).length;
  return {
    code,
    gzipped,
    size: `${code.length} bytes minified, ${gzipped} gzipped`,
    extras: EXTRAS.filter((name) => RegExp(`^(var|function) ${name}\\b`, 'm').test(readable)),
  };
}

async function measureWithWebpack(name) {
  const path = emptyFolder();
  const stats = await promisify(webpack)({
    mode: 'production',
    context: ROOT,
    entry: `data:text/javascript,import { ${name} } from 'tuplekey'; globalThis.kept = ${name};`,
    output: { path, filename: 'bundle.js' },
  });
  assert.ok(!stats.hasErrors(), stats.toString());
  const code = readFileSync(join(path, 'bundle.js'), 'utf8');
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}

const whole = await measure(`export * from 'tuplekey';`);
const alone = await measure(`export { HashMap } from 'tuplekey';`);
const saved = await measure(`export { HashMap, serialize, deserialize } from 'tuplekey';`);

await check(`everything: ${whole.size}`, () => assert.deepEqual(whole.extras, EXTRAS));
await check(`HashMap alone: ${alone.size}`, () =>
  assert.ok(alone.gzipped <= CEILING, `That is over the ceiling of ${CEILING} bytes.`),
);
await check('HashMap alone holds no tree, no msgpack and no other collection', () =>
  assert.deepEqual(alone.extras, []),
);
const weak = await measure(`export { WeakTupleMap } from 'tuplekey';`);
await check(`WeakTupleMap alone: ${weak.size}`, () => assert.ok(weak.gzipped < 3000));
await check(`HashMap with snapshots: ${saved.size}`, () =>
  assert.ok(!saved.extras.includes('checkComparer'), 'It holds checkComparer.'),
);
const written = await measure(`export { HashMap, serialize } from 'tuplekey';`);
await check(`HashMap with serialize: ${written.size}`, () =>
  assert.ok(written.gzipped < CEILING_WITH_SERIALIZE),
);
await check('HashMap with serialize holds no other collection', () =>
  assert.deepEqual(
    written.extras.filter((name) => /Map$|Set$|Table|Index|Tree/.test(name)),
    [],
  ),
);
const packed = await measureWithWebpack('HashMap');
await check(`HashMap alone, by webpack: ${packed.gzipped} gzipped, as small as esbuild's`, () => {
  assert.deepEqual(
    EXTRAS.filter((name) => packed.code.includes(`return"${name}"`)),
    [],
  );
  assert.ok(packed.gzipped <= alone.gzipped, `esbuild's is ${alone.gzipped}.`);
});

await check('a bundle for browsers generates no code, and one for Node may', async () => {
  const generates = /\bFunction\(|\beval\b/;
  assert.doesNotMatch(whole.code, generates);
  assert.match((await bundle(`export * from 'tuplekey';`, { platform: 'node' })).code, generates);
});

// Bundled from the sources, because the built files do not show which source each byte is from.
const { inputs } = await bundle(`export { HashMap } from './src/index.ts';`, { minify: true });
const heaviest = Object.entries(inputs).sort((a, b) => b[1].bytesInOutput - a[1].bytesInOutput);
console.log('\n  Minified bytes in HashMap alone, by source:');
for (const [path, { bytesInOutput }] of heaviest.slice(0, 10)) {
  console.log(`  ${String(bytesInOutput).padStart(6)}  ${path}`);
}
