// Shows that the format is open: a reader in another language gets the entries that were saved.
// It needs the built package, and Debian's python3-msgpack.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HashMap, HashSet, LruMap, serialize, SortedSet } from '../../dist/index.mjs';
import { saveSync } from '../../dist/node.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'tuplekey-python-'));

function linesOf(program, ...args) {
  const run = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (run.status !== 0) throw run.error ?? new Error(run.stderr);
  return run.stdout.split('\n').slice(0, -1);
}

function readInPython(bytes) {
  const file = join(folder, 'snapshot.tk');
  writeFileSync(file, bytes);
  return linesOf('/usr/bin/python3', here('read_snapshot.py'), file).map((line) =>
    JSON.parse(line),
  );
}

try {
  // Several chunks, with every layout of column.
  const entries = Array.from({ length: 20_000 }, (_, i) => [
    [`tenant ${i % 7}`, `é${i}`, i - 5000, i * 70_001],
    { share: i / 8, tags: i % 2 ? ['a'] : null },
  ]);
  const bytes = serialize(new HashMap(entries));
  assert.deepEqual(readInPython(bytes), entries);

  const tagged = [undefined, -255n, new Date(5), new Set([1]), Uint16Array.of(258), '\ud800'];
  assert.deepEqual(readInPython(serialize(new HashSet(tagged))).flat(), [
    { $undefined: [] },
    { $bigint: ['-ff'] },
    { $date: [5] },
    { $set: [1] },
    { $binary: ['Uint16Array', '0201'] },
    { $utf16: ['00d8'] },
  ]);

  // What format 2 adds.
  const before = Date.now();
  const cache = new LruMap({ max: 2 }).set('a', Buffer.of(171)).set('b', 2, { ttl: 60_000 });
  const [lasting, [, , expiry]] = readInPython(serialize(cache));
  assert.deepEqual(lasting, ['a', { $binary: ['Buffer', 'ab'] }, null]);
  assert.ok(expiry >= before + 60_000 && expiry <= Date.now() + 60_000);

  // Format 3, in gzip.
  const several = { rows: new HashMap(entries), none: new HashSet(), seen: new HashSet([7]) };
  saveSync(join(folder, 'several.tk'), several, { version: 2, compress: true });
  assert.deepEqual(readInPython(readFileSync(join(folder, 'several.tk'))), [
    ...entries.map((entry) => ['rows', ...entry]),
    ['seen', 7],
  ]);

  // Format 4, with one collection and with several.
  const ranks = new SortedSet([2, 1]);
  const pages = new LruMap({ maxSize: 9, sizeOf: (text) => text.length }).set('/', 'home');
  assert.deepEqual(readInPython(serialize(ranks)), [[1], [2]]);
  assert.deepEqual(readInPython(serialize({ ranks, pages })), [
    ['ranks', 1],
    ['ranks', 2],
    ['pages', '/', 'home', null],
  ]);

  const fixtures = here('../../packages/serialize/fixtures');
  const names = readdirSync(fixtures, { recursive: true }).filter((name) => name.endsWith('.tk'));
  for (const file of names.map((name) => join(fixtures, name))) {
    const dumped = linesOf(process.execPath, here('../../dist/cli.mjs'), 'dump', file);
    assert.equal(readInPython(readFileSync(file)).length, dumped.length, file);
  }

  assert.throws(() => readInPython(bytes.with(1000, ~bytes[1000])), /wrong checksum/);
  assert.throws(() => readInPython(bytes.subarray(0, -1)), /wrong trailer/);
  console.log(`Python read ${entries.length} entries, tagged values and ${names.length} fixtures.`);
} finally {
  rmSync(folder, { recursive: true });
}
