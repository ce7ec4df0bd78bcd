// Enough keys for compiled fast paths, learned positions and several chunks. Pass save or load.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import process from 'node:process';
import { HashMap, intern, keyToString, load, memoize, save } from './library.mjs';

const SHAPES = [
  (n) => [n % 200, n >> 4],
  (n) => [n / 8, -n],
  (n) => [`https://example.com/a/long/path/${n}`, n % 2 ? null : true],
  (n) => ({ city: `Tromsø ${n % 97} \ud800`, day: n >> 3 }),
  (n) => ({ where: { id: [n, BigInt(n)] }, at: new Date(n) }),
];

function count(keyOf) {
  const [map, model] = [new HashMap(), new Map()];
  for (let i = 0; i < 40_000; i++) {
    const key = keyOf((i * 7919) % 20_011);
    const text = keyToString(key);
    if (i % 5 === 0) assert.equal(map.delete(key), model.delete(text));
    else {
      assert.equal(
        map.update(key, (n = 0) => n + 1),
        model.set(text, (model.get(text) ?? 0) + 1).get(text),
      );
    }
  }
  assert.deepEqual(
    [...map].map(([key, n]) => [keyToString(key), n]),
    [...model],
  );
  return map;
}

const paths = memoize((x, y) => (x && y ? paths(x - 1, y) + paths(x, y - 1) : 1));
assert.equal(paths(25, 25), 126_410_606_437_752);
assert.equal(intern([1, { a: 2 }]), intern([1, { a: 2 }]));

const results = new HashMap(SHAPES.map((keyOf, i) => [i, count(keyOf)]));
results.setAll(count(SHAPES[2])).set('bytes', Buffer.from('abc'));
if (process.argv[2] === 'save') await save('large.tk', results);
const loaded = await load('large.tk');
assert.ok(loaded.equals(results), 'The file holds other entries.');
assert.equal(loaded.get('bytes').toString(), 'abc');
