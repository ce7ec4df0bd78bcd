// This build against each released commit: the old type tests still compile, and the two builds
// accept each other's comparers and collections when one program loads both.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { checkOut, distOf } from './harness/releases.mjs';
import { check, ROOT } from './harness/run.mjs';

const RELEASES = ['73740fd', 'b59e6fc', 'f8c15ef'];
/** The releases that have every collection and comparer used below. */
const LOADED_BESIDE = ['b59e6fc', 'f8c15ef'];
/** This type test lists all the members of some types, so any addition would fail it. */
const LISTS_MEMBERS = 'read-only.ts';
const TYPE_TESTS = 'packages/map/src/testing/types';

function compileTypeTests(commit) {
  const folder = join(checkOut(commit, TYPE_TESTS), TYPE_TESTS);
  const files = readdirSync(folder)
    .filter((name) => name !== LISTS_MEMBERS)
    .map((name) => join(folder, name));
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2022.d.ts'],
    types: [],
    paths: { tuplekey: [join(ROOT, 'dist', 'index.d.mts')] },
  });
  // The API may loosen, so a line that used to be an error may compile now.
  const UNUSED_EXPECT_ERROR = 2578;
  const errors = ts
    .getPreEmitDiagnostics(program)
    .filter(({ code }) => code !== UNUSED_EXPECT_ERROR);
  assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost({})), '');
}

/** Uses the comparers of `theirs` in the collections of `own`, for long enough to compile code. */
function useComparers(own, theirs) {
  const { by, caseInsensitive, number, record, string, structural, tuple } = theirs;
  const cases = [
    [structural, (i) => [i, { name: `n${i}` }], (i) => [i, { name: `n${i}` }]],
    [tuple(number, number), (i) => [i, 1], (i) => [i, 1]],
    [tuple(caseInsensitive, number), (i) => ['Éa', i], (i) => ['éA', i]],
    [own.tuple(caseInsensitive, own.number), (i) => ['Éa', i], (i) => ['éA', i]],
    [
      record({ id: number, name: string }),
      (id) => ({ id, name: 'a' }),
      (id) => ({ name: 'a', id }),
    ],
    [by((user) => user.id), (id) => ({ id, age: 1 }), (id) => ({ id, age: 2 })],
  ];
  for (const [comparer, keyOf, equalKeyOf] of cases) {
    for (const Class of [own.HashMap, own.SortedMap]) {
      const map = new Class({ comparer });
      for (let i = 0; i < 1500; i++) map.set(keyOf(i), i);
      for (let i = 0; i < 1500; i++) assert.equal(map.get(equalKeyOf(i)), i);
      assert.deepEqual(map.getKey(equalKeyOf(7)), keyOf(7));
    }
  }
}

function collectionsOf(lib) {
  const entries = Array.from({ length: 50 }, (_, i) => [[i, `n${i}`], i]);
  const maps = [
    'HashMap',
    'OrderedMap',
    'SortedMap',
    'BiMap',
    'Table',
    'RuleMap',
    'PathMap',
    'MultiMap',
  ];
  return [
    ...maps.map((kind) => new lib[kind](entries)),
    new lib.HashSet(entries.map(([key]) => key)),
    new lib.LruMap(entries, { max: 60, ttl: 3_600_000 }),
  ];
}

/** Saves each collection of `theirs` with `own`, alone and as a value. Returns how many threw. */
function saveCollections(own, theirs) {
  let refused = 0;
  for (const collection of collectionsOf(theirs)) {
    for (const isNested of [false, true]) {
      let bytes;
      try {
        bytes = own.serialize(isNested ? new own.HashMap([[0, collection]]) : collection);
      } catch {
        refused++;
        continue;
      }
      const loaded = isNested ? own.deserialize(bytes).get(0) : own.deserialize(bytes);
      assert.deepEqual([`${loaded}`, ...loaded], [`${collection}`, ...collection]);
    }
  }
  return refused;
}

/** Saves collections of `theirs` whose keys need the load check, which must find their classes. */
function saveCheckedKeys(own, theirs) {
  const comparer = own.named(
    'id',
    own.by((user) => user.id),
  );
  const options = { comparers: [comparer] };
  const entries = [1, 2].map((id) => [{ id }, id]);
  class Users extends theirs.SortedMap {
    constructor() {
      super(entries, { comparer });
    }
  }
  const nested = new theirs.HashMap(entries, { comparer });
  const records = new theirs.MultiIndex({ id: { key: (user) => user.id, unique: true } }, [
    { id: 1 },
  ]);
  const into = new own.MultiIndex({ id: { key: (user) => user.id, unique: true } });
  assert.deepEqual([...own.deserialize(own.serialize(records), { into })], [{ id: 1 }]);
  for (const collection of [
    new Users(),
    new theirs.LruMap(entries, { comparer, max: 2 }),
    new theirs.BiMap(
      entries.map(([key, id]) => [id, key]),
      { valueComparer: comparer },
    ).inverse,
  ]) {
    assert.deepEqual([...own.deserialize(own.serialize(collection), options)], entries);
  }
  const holder = new own.HashSet([{ id: 1, nested }], { comparer });
  assert.deepEqual([...[...own.deserialize(own.serialize(holder), options)][0].nested], entries);
  entries[1][0].id = 1;
  assert.throws(() => own.serialize(nested), { code: 'duplicate' });
}

/** `old` must refuse whatever needs format 4 as too new, and not as corrupt. */
function refuseFormat4({ HashMap, LruMap, serialize, serializeChunks, SortedSet }, old) {
  const filled = () => new HashMap(Array.from({ length: 9000 }, (_, i) => [i, Buffer.of(i)]));
  const sized = new LruMap({ max: 5, maxSize: 9, sizeOf: () => 1 });
  const places = [new SortedSet([1]), new LruMap({ ttl: 5 })].flatMap((content) => [
    content,
    filled().set(-1, [{ content }]),
    { first: filled(), content },
    { first: filled(), last: filled().set(-1, new Map([[0, content]])) },
  ]);
  for (const saved of [...places, sized, { first: filled(), sized }]) {
    for (const bytes of [serialize(saved), Buffer.concat([...serializeChunks(saved)])]) {
      assert.throws(() => old.deserialize(bytes), { code: 'version' });
    }
  }
  assert.equal(old.deserialize(serialize(new LruMap({ max: 5, ttl: 5 }))).max, 5);
}

function compareCollections(own, theirs) {
  const others = collectionsOf(theirs);
  collectionsOf(own).forEach((collection, i) => {
    assert.ok(collection.equals(others[i]), `${collection}`);
    others[i].delete([7, 'n7']);
    assert.ok(!collection.equals(others[i]), `${collection}`);
  });
}

for (const commit of RELEASES) {
  await check(`the type tests of ${commit} compile`, () => compileTypeTests(commit));
}

const current = await import(pathToFileURL(join(ROOT, 'dist', 'index.mjs')));
const twin = await import(pathToFileURL(join(ROOT, 'dist', 'index.cjs')));
const builds = [['a second copy', twin]];
for (const commit of LOADED_BESIDE) {
  builds.push([commit, await import(pathToFileURL(join(distOf(commit), 'index.mjs')))]);
}

for (const [name, other] of builds) {
  await check(`comparers work both ways with ${name}`, () => {
    useComparers(current, other);
    useComparers(other, current);
  });
  await check(`collections compare both ways with ${name}`, () => {
    compareCollections(current, other);
    compareCollections(other, current);
  });
  await check(`this build saves every collection of ${name}`, () =>
    assert.equal(saveCollections(current, other), 0),
  );
  await check(`this build checks the keys of ${name} while saving`, () =>
    saveCheckedKeys(current, other),
  );
  if (other !== twin) {
    await check(`${name} refuses format 4 by its version`, () => refuseFormat4(current, other));
  }
  await check(`${name} saves this build's collections whole, or throws`, () =>
    assert.ok(saveCollections(other, current) <= (other === twin ? 0 : Infinity)),
  );
}
