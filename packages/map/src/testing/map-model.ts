import assert from 'node:assert/strict';
import { compareKeys, idOf } from './model-keys';

/** A map in insertion order: a native `Map` from each key's id to its `[key, value]` entry. */
export class MapModel {
  rows = new Map();

  constructor(readonly id = idOf) {}

  get size() {
    return this.rows.size;
  }

  has(key) {
    return this.rows.has(this.id(key));
  }

  get(key) {
    return this.rows.get(this.id(key))?.[1];
  }

  getKey(key) {
    return this.rows.get(this.id(key))?.[0];
  }

  set(key, value) {
    const id = this.id(key);
    const row = this.rows.get(id);
    if (row) row[1] = value;
    else this.rows.set(id, [this.asStored(key), value]);
    return value;
  }

  /** Called when a key's value is read, for models in which that changes the order. */
  touch() {}

  /** Returns a new key as the map stores it. */
  asStored(key) {
    return key === 0 ? 0 : key;
  }

  delete(key) {
    return this.rows.delete(this.id(key));
  }

  clear() {
    for (const [key] of this.rows.values()) this.delete(key);
  }

  entries() {
    return [...this.rows.values()];
  }

  /**
   * Returns a checker for a new iterator. Call it with each entry yielded, and with `undefined` at
   * the end.
   */
  watch() {
    const rows = this.rows.values();
    return (entry) => assert.deepEqual(entry, rows.next().value);
  }
}

/** A map ordered from least to most recently used, with no limit on its size. */
export class RecencyModel extends MapModel {
  override touch(key) {
    const id = this.id(key);
    const row = this.rows.get(id);
    if (row && this.rows.delete(id)) this.rows.set(id, row);
  }

  override set(key, value) {
    super.set(key, value);
    this.touch(key);
    return value;
  }

  /** An iterator yields the oldest entry that it has not yet yielded. */
  override watch() {
    const seen = new Set();
    return (entry) => {
      const next = this.entries().find((row) => !seen.has(row));
      seen.add(next);
      assert.deepEqual(entry, next);
    };
  }
}

/** A map in key order. An iterator resumes from the last key that it yielded. */
export class SortedModel extends MapModel {
  constructor(
    id = idOf,
    readonly compare = compareKeys,
  ) {
    super(id);
  }

  override entries() {
    return super.entries().sort(([a], [b]) => this.compare(a, b));
  }

  override watch(select = (entries) => entries, direction = 1) {
    let last;
    return (entry) => {
      const isAhead = ([key]) => !last || direction * this.compare(key, last[0]) > 0;
      last = select(this.entries()).find(isAhead);
      assert.deepEqual(entry, last);
    };
  }
}

/** A map of paths: a node comes before its children, and siblings in the order they appeared. */
export class DepthFirstModel extends MapModel {
  private branches = new Map();
  private clock = 0;

  private branchesOf(path) {
    return path.map((part, i) => {
      const id = this.id(path.slice(0, i + 1));
      if (!this.branches.get(id)?.uses) {
        this.branches.set(id, { part, born: this.clock++, uses: 0 });
      }
      return this.branches.get(id);
    });
  }

  override asStored(path) {
    return this.branchesOf(path).map((branch) => (branch.uses++, branch.part));
  }

  override delete(path) {
    if (this.has(path)) for (const branch of this.branchesOf(path)) branch.uses--;
    return super.delete(path);
  }

  override entries() {
    return super
      .entries()
      .map((row) => ({ row, place: this.branchesOf(row[0]).map(({ born }) => born) }))
      .sort((a, b) => compareKeys(a.place, b.place))
      .map(({ row }) => row);
  }

  override watch(select = (entries) => entries) {
    const check = watchLoosely(() => select([...this.rows.values()]));
    return (entry) => {
      const row = entry && this.rows.get(this.id(entry[0]));
      assert.deepEqual(entry, row);
      check(row);
    };
  }
}

/**
 * Returns a checker for the minimum guarantees of iterating during writes: only present items are
 * visited, none twice, and none is missed that was present throughout. `current()` returns the
 * model's items, which are compared by identity.
 */
export function watchLoosely(current) {
  const atStart = new Set(current());
  const seen = new Set();
  return (item) => {
    if (item === undefined) {
      const missed = current().filter((each) => atStart.has(each) && !seen.has(each));
      return assert.deepEqual(missed, []);
    }
    assert.ok(current().includes(item), 'visited something that is not there');
    assert.ok(!seen.has(item), 'visited something twice');
    seen.add(item);
  };
}
