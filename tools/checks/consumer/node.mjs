// The ESM and CommonJS copies, each alone and in every mix: one makes, one saves, one loads.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { samples, verify } from './samples.mjs';

// Deno adds a global of its own when it first loads CommonJS.
createRequire(import.meta.url)('./package.json');

const BUILT_INS = [globalThis, ...[Object, Array, Map, Set].flatMap((T) => [T, T.prototype])];
const before = BUILT_INS.map(Reflect.ownKeys);
const esm = await import('./library.mjs');
const { default: cjs } = await import('./library.cjs');
assert.deepEqual(BUILT_INS.map(Reflect.ownKeys), before, 'Importing changed a global.');
assert.deepEqual(Object.keys(cjs).sort(), Object.keys(esm).sort());
assert.notEqual(esm.HashMap, cjs.HashMap, 'These should be two copies.');

const pairs = [esm, cjs].flatMap((a) => [esm, cjs].map((b) => [a, b]));
for (const [maker, comparers] of pairs) {
  for (const [saver, loader] of pairs) {
    for (const [name, { make }] of Object.entries(samples(maker, comparers))) {
      const collection = make();
      verify(maker, name, collection);
      await saver.save(`${name}.tk`, collection);
      verify(loader, name, await loader.load(`${name}.tk`, samples(loader)[name].loadOptions));
    }
  }
}

await assert.rejects(esm.save('.', new esm.HashMap()), { code: /^E[A-Z]+$/, path: '.' });

for (const library of [esm, cjs]) {
  const open = () => library.openStore('store/a.tk', { into: new esm.HashSet(), compress: true });
  const [store, item] = [await open(), Math.random()];
  store.data.add(item);
  await store.close();
  const reopened = await open();
  assert.ok(reopened.data.has(item));
  await reopened.close();
}
