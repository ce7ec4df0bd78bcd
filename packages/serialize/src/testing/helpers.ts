import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { HashMap } from '@tuplekey/map';
import { deserialize, serialize, SnapshotError } from '..';

/** Everything about a value, as text: types, prototypes, holes, the sign of zero, and order. */
export function inspectFully(value) {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}

export function reload(collection, options?) {
  return deserialize(serialize(collection, options), options);
}

export function mapHolding(value) {
  return new HashMap([['k', value]]);
}

export function grid(size, options?) {
  const map = new HashMap(null, options);
  for (let i = 0; i < size; i++) map.set([i % 100, Math.floor(i / 100)], i);
  return map;
}

/** The SnapshotError that `action` throws. */
export function failureOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof SnapshotError) return error;
    throw error;
  }
  throw new Error('It did not fail.');
}

export function expectFailure(action, code, text = '') {
  const { code: actual, message } = failureOf(action);
  expect({ code: actual, message }).toEqual({ code, message: expect.stringContaining(text) });
}

export function* buffersOf(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Creates an empty folder for each test. Returns a function that builds paths in that folder. */
export function useFolder() {
  let folder;
  beforeEach(() => (folder = realpathSync(mkdtempSync(join(tmpdir(), 'tuplekey-test-')))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return (...names) => join(folder, ...names);
}

export class Point {
  constructor(
    public x,
    public y,
  ) {}
}

export const pointCodec = {
  name: 'point',
  is: (value) => value instanceof Point,
  encode: ({ x, y }) => [x, y],
  decode: ([x, y]) => new Point(x, y),
};
