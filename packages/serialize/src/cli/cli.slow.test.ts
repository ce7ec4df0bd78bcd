import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { caseInsensitive, named, number, record, tuple } from '@tuplekey/hash';
import { HashMap, HashSet, SortedSet } from '@tuplekey/map';
import { ROOT } from '../../../../tools/testing/program';
import { deserialize, serialize } from '..';
import { forge, header } from '../testing/forge';
import { expectFailure, grid, mapHolding, Point, pointCodec, useFolder } from '../testing/helpers';
import { FAR_OFF, SAMPLES } from '../testing/samples';
import { SUPPORTED_VALUES } from '../testing/values';

const COMMAND = join(ROOT, 'dist', 'cli.mjs');
const at = useFolder();

function run(args, input?) {
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { status, stdout, stderr };
}

function fileOf(bytes) {
  writeFileSync(at('a.tk'), bytes);
  return at('a.tk');
}

function dump(collection, options?) {
  const { stdout } = run(['dump', fileOf(serialize(collection, options))]);
  return stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

it('inspects a file, or standard input, without its plug-ins and codecs', () => {
  const comparer = tuple(record({ 'a b': caseInsensitive }), named('year', number));
  const map = new HashMap([[[{ 'a b': 'x' }, 1], new Point(1, 2)]], { comparer });
  const bytes = serialize(map, { codecs: [pointCodec] });
  const stdout = `kind: HashMap
comparer: tuple(record({ "a b": caseInsensitive }), named("year"))
count: 1
size: ${bytes.length} bytes
`;
  expect(run(['inspect', fileOf(bytes)])).toEqual({ status: 0, stdout, stderr: '' });
  expect(run(['inspect', '-'], bytes).stdout).toBe(stdout);
});

it('shows the version and each of several collections, in gzip too', () => {
  const bytes = serialize({ 'a b': mapHolding(1), seen: new HashSet([2]) }, { version: 4 });
  const stdout = `version: 4
collection: "a b"
  kind: HashMap
  comparer: structural
  count: 1
collection: seen
  kind: HashSet
  comparer: structural
  count: 1
size: ${bytes.length} bytes
`;
  expect(run(['inspect', fileOf(gzipSync(bytes))])).toEqual({ status: 0, stdout, stderr: '' });
  expect(run(['dump', '-'], gzipSync(bytes)).stdout).toBe(
    '{"collection":"a b","key":"k","value":1}\n{"collection":"seen","key":2}\n',
  );
  expect(run(['inspect', '-'], gzipSync(bytes).subarray(0, -1))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('truncated'),
  });
});

it('shows the content of format 4, with no sizeOf', () => {
  const bytes = serialize({ ranks: new SortedSet([2, 1]), pages: SAMPLES['LruMap-maxSize']() });
  expect(run(['inspect', '-'], bytes).stdout).toMatch(/SortedSet.*max: null.*maxSize: 10\.5/s);
  expect(dump(new SortedSet([2, 1]))).toEqual([{ key: 1 }, { key: 2 }]);
});

it('dumps every entry, in order', () => {
  const map = grid(20_000);
  expect(dump(map)).toEqual(Array.from(map, ([key, value]) => ({ key, value })));
  expect(dump(new HashSet(['a\nb']))).toEqual([{ key: 'a\nb' }]);
});

it('shows the bounds of an LruMap, and the expiry time of each entry', () => {
  expect(run(['inspect', fileOf(serialize(SAMPLES.LruMap()))]).stdout).toMatch(
    'max: 5\nttl: 60000\n',
  );
  expect(dump(SAMPLES.LruMap()).map(({ key, expiry }) => [key, expiry])).toEqual([
    [['Lima', 2], null],
    [['Pune', 3], FAR_OFF + 0.5],
    [['Oslo', 1], FAR_OFF],
  ]);
  expect(dump(SAMPLES['nested-LruMap']())[0].value).toEqual({
    $collection: 'LruMap { comparer: structural, max: 2, ttl: null }',
    entries: [[1, 'one', null]],
  });
});

it('dumps keys that were distinct under another version of Unicode', () => {
  const bytes = forge(header(2, 'caseInsensitive'), [2, ['values', ['a', 'A']]], { count: 2 });
  expectFailure(() => deserialize(bytes), 'duplicate', 'another version of Unicode');
  expectFailure(() => deserialize(bytes), 'duplicate', 'tuplekey dump');
  expect(run(['dump', fileOf(bytes)]).stdout).toBe('{"key":"a"}\n{"key":"A"}\n');
});

it('dumps what JSON lacks under $ names, which user data cannot imitate', () => {
  const inner = new HashMap([[1, 2n]], { comparer: named('id', number) });
  const cases = [
    [undefined, { $undefined: true }],
    [
      [, -0, NaN],
      [{ $hole: true }, { $number: '-0' }, { $number: 'NaN' }],
    ],
    [new Date(0), { $date: '1970-01-01T00:00:00.000Z' }],
    [new Date(NaN), { $date: null }],
    [/a/g, { $regExp: '/a/g' }],
    [Buffer.of(1), { $binary: 'Buffer', base64: 'AQ==' }],
    [Int16Array.of(1), { $binary: 'Int16Array', base64: 'AQA=' }],
    [new Map([[1, new Set([2])]]), { $map: [[1, { $set: [2] }]] }],
    [Symbol.for('tuplekey.any'), { $any: true }],
    [new Point(1, 2), { $codec: 'point', data: [1, 2] }],
    [inner, { $collection: 'HashMap { comparer: named("id") }', entries: [[1, { $bigint: '2' }]] }],
    [{ $undefined: true }, { $object: { $undefined: true } }],
  ];
  const map = new HashMap(cases.map(([value], i) => [i, value]));
  const values = dump(map, { codecs: [pointCodec] }).map(({ value }) => value);
  expect(values).toEqual(cases.map(([, json]) => json));
  expect(dump(new HashMap(Object.entries(SUPPORTED_VALUES))).map(({ key }) => key)).toEqual(
    Object.keys(SUPPORTED_VALUES),
  );
});

it.each(['inspect', 'dump'])('%s prints one line and exits with 1 for a bad file', (command) => {
  const bytes = serialize(mapHolding(1));
  const failure = (text) => ({
    status: 1,
    stderr: expect.stringMatching(`^tuplekey: .*${text}.*\n$`),
  });
  expect(run([command, fileOf(bytes.subarray(0, -1))])).toMatchObject(failure('truncated'));
  expect(run([command, fileOf('{"a":\n1}')])).toMatchObject(failure('JSON'));
  expect(run([command, at('no\nfile')])).toMatchObject(failure('ENOENT'));
});

it('opens a file saved with raised limits only with --no-limits', () => {
  const deep = JSON.parse(`${'['.repeat(1000)}${']'.repeat(1000)}`);
  const file = fileOf(serialize(mapHolding(deep), { limits: { depth: 1000 } }));
  expect(run(['dump', file]).stderr).toContain('pass --no-limits');
  expect(run(['dump', '--no-limits', file]).stdout).toBe(
    `{"key":"k","value":${JSON.stringify(deep)}}\n`,
  );
});

it('prints help, and reports usage errors', () => {
  expect(run(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('dump FILE'),
  });
  for (const args of [[], ['show', 'a'], ['dump'], ['dump', 'a', 'b'], ['--what']]) {
    expect(run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('--help') });
  }
});

it('ends quietly on a closed pipe', async () => {
  const child = spawn(process.execPath, [COMMAND, 'dump', fileOf(serialize(grid(100_000)))]);
  const complaints = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await once(child, 'exit'), await complaints]).toEqual([[0, null], []]);
});
