import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { array, caseInsensitive, string, tuple } from '@tuplekey/hash';
import { PathMap } from '../..';
import { DepthFirstModel } from '../../testing/map-model';
import { idOf, startsWith } from '../../testing/model-keys';
import { constantHash, Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';
import { lend, replayMap } from '../../testing/replay';

const pathsOf = (...paths) => new PathMap(paths.map((path) => [path.split('/'), path]));

function treeActions(model, key) {
  const isUnder = (path, prefix) => model.id(path.slice(0, prefix.length)) === model.id(prefix);
  const under = (prefix, entries = model.entries()) => entries.filter(([k]) => isUnder(k, prefix));
  const views = [];
  let serial = 0;
  return (map, run) => {
    const { random } = run;
    const query = (actual, expected) => () => {
      const path = key().slice(0, 1 + random.below(4));
      run.both(
        () => lend(path, actual),
        () => expected(path),
      );
    };
    const children = (path) => {
      const parts = under(path).flatMap(([k]) => k.slice(path.length, path.length + 1));
      return [...new Map(parts.map((part) => [model.id(part), part])).values()];
    };
    const longestPrefix = (path) => model.entries().findLast(([k]) => isUnder(path, k));
    const open = () => {
      const prefix = key().slice(0, 1);
      run.hold(
        map().entriesUnder(prefix),
        model.watch((entries) => under(prefix, entries)),
      );
    };
    // Views are kept, so that they outlive their branches.
    const useView = () => {
      if (views[0]?.of !== map()) views.length = 0;
      const prefix = key().slice(0, 2);
      if (views.length < 4) {
        views.push({ of: map(), prefix, view: lend(prefix, (p) => map().sub(p)) });
      }
      const { view, prefix: start } = random.pick(views);
      const [rest, value] = [key().slice(0, 2), --serial];
      const whole = [...start, ...rest];
      if (random.oneIn(2)) {
        run.both(
          () => view.delete(rest),
          () => model.delete(whole),
        );
      } else {
        run.both(
          () => view.set(rest, value) === view,
          () => model.set(whole, value) < 0,
        );
      }
      const expected = under(start).map(([k, v]) => [k.slice(start.length), v]);
      assert.deepEqual([[...view], view.size], [expected, expected.length]);
    };
    const deleteUnder = query(
      (path) => map().deleteUnder(path),
      (path) => under(path).filter(([k]) => model.delete(k)).length,
    );
    return {
      children: [4, query((path) => [...map().children(path)], children)],
      entriesUnder: [4, query((path) => [...map().entriesUnder(path)], under)],
      longestPrefix: [4, query((path) => map().longestPrefix(path), longestPrefix)],
      deleteUnder: [2, () => random.oneIn(2) && deleteUnder()],
      openUnder: [2, open],
      useView: [5, useView],
    };
  };
}

describe('PathMap', () => {
  it.each([
    ['the default comparer', [0, 1, NaN, undefined, [0]], () => undefined],
    ['a caseless comparer', [...'aAbBc'], () => caseInsensitive],
    ['a comparer that collides and throws', [0, 1, 2], (fuse) => fuse.comparer(constantHash())],
  ])('agrees with a list of paths under %s', (_, parts, comparerFor) => {
    forSeeds(4, (random) => {
      const [fuse, model] = [new Fuse(), new DepthFirstModel((key) => idOf(key).toLowerCase())];
      const key = () => random.list(random.oneIn(9) ? 0 : 1, 4, () => random.pick(parts));
      const map = new PathMap({ comparer: comparerFor(fuse) });
      replayMap(map, model, { random, key, fuse, steps: 80, more: treeActions(model, key) });
    });
  });

  it('creates nothing on a read, and drops empty branches', () => {
    const map = pathsOf('a/b/c');
    const path = ['x', 'y'];
    for (const method of ['get', 'has', 'getKey', 'delete', 'longestPrefix', 'deleteUnder']) {
      map[method](path);
    }
    expect([...map.children(path), ...map.entriesUnder(path), ...map.sub(path)]).toEqual([]);
    expect([...map.children([])]).toEqual(['a']);
    expect([map.has(['a', 'b']), map.delete(['a', 'b']), map.size]).toEqual([false, false, 1]);
    map.delete(['a', 'b', 'c']);
    expect([[...map.children([])], map.toObject()]).toEqual([[], {}]);
  });

  it('keeps a view within its prefix', () => {
    const map = pathsOf('a', 'a/b/c', 'a/d', 'e');
    const view = map.sub(['a']).sub(['b']);
    expect(view.longestPrefix(['x'])).toBeUndefined();
    expect(view.longestPrefix(['c', 'x'])).toEqual([['c'], 'a/b/c']);
    expect(view.toObject()).toEqual({ c: 'a/b/c' });
    view.clone().clear();
    expect(view.size).toBe(1);
    view.clear();
    expect([...map.values()]).toEqual(['a', 'a/d', 'e']);
  });

  it('takes a path of 10,000 parts', () => {
    const path = times(10_000, (i) => `p${i}`);
    const map = new PathMap([[path, 'deep']]);
    const copies = [map, map.clone(), PathMap.fromObject(map.toObject())];
    for (const copy of copies) expect(copy.longestPrefix([...path, 'x'])).toEqual([path, 'deep']);
    expect([map.equals(copies[1]), startsWith([...map.keys()][0], path)]).toEqual([true, true]);
    expect(inspect(map)).toContain('deep');
    expect([map.delete(path), copies[1].deleteUnder(['p0']), map.size]).toEqual([true, 1, 0]);
  });

  it('costs one lookup a part, whatever its size', () => {
    const fuse = new Fuse();
    const entries = times(5000, (i) => [[i % 70, i, 'leaf'], i]);
    const map = new PathMap(entries, { comparer: fuse.comparer() });
    for (const method of ['get', 'longestPrefix', 'delete', 'set', 'deleteUnder']) {
      expect(fuse.count(() => map[method]([7, 77, 'leaf']))).toBeLessThan(16);
    }
  });

  it('refuses a path that is not an array', () => {
    const methods = [
      'get',
      'set',
      'children',
      'entriesUnder',
      'deleteUnder',
      'longestPrefix',
      'sub',
    ];
    for (const method of methods) {
      expect(() => pathsOf('a')[method]('a/b')).toThrow(/array.*"a\/b"/);
    }
    expect(() => pathsOf('a').deleteUnder()).toThrow(TypeError);
  });
});

describe('PathMap and nested objects', () => {
  it('nests a path with no parents made first', () => {
    const nested = { data: { request: { name: 'data/request/name' }, id: 'data/id' } };
    expect(pathsOf('data/request/name', 'data/id').toObject()).toStrictEqual(nested);
    expect([...PathMap.fromObject(nested)]).toEqual([...pathsOf('data/request/name', 'data/id')]);
  });

  it('keeps __proto__ and constructor as fields, both ways', () => {
    const map = pathsOf('__proto__/polluted', 'constructor/prototype/polluted', 'a/__proto__');
    const nested = map.toObject();
    expect(Object.keys(nested)).toEqual(['__proto__', 'constructor', 'a']);
    expect([nested.polluted, {}.polluted]).toEqual([undefined, undefined]);
    expect([...PathMap.fromObject(JSON.parse(JSON.stringify(nested)))]).toEqual([...map]);
  });

  it('treats arrays, dates, null and class instances as values', () => {
    const leaves = { list: [{ a: 1 }], when: new Date(0), none: null, url: new URL('a:b') };
    const map = PathMap.fromObject({ x: leaves });
    expect([...map.values()]).toEqual(Object.values(leaves));
    expect(map.toObject()).toEqual({ x: leaves });
  });

  it('keeps an empty object, and an object that appears twice', () => {
    const shared = { n: 1 };
    const nested = { empty: {}, a: shared, b: shared };
    expect(PathMap.fromObject(nested).toObject()).toEqual(nested);
  });

  it('calls part once per field', () => {
    const part = jest.fn((name, depth) => (depth === 0 ? Number(name) : name));
    const map = PathMap.fromObject({ 2025: { a: 1, b: 2 }, 2026: { a: 3 } }, { part });
    expect([...map.keys()]).toEqual([
      [2025, 'a'],
      [2025, 'b'],
      [2026, 'a'],
    ]);
    expect(part.mock.calls.map(([name]) => name)).toEqual(['2025', 'a', 'b', '2026', 'a']);
    expect(PathMap.fromObject(map.toObject(), { part }).equals(map)).toBe(true);
  });

  it('refuses names that part would merge', () => {
    expect(() => PathMap.fromObject({ 1: 'a', '01': 'b' }, { part: Number })).toThrow(
      /lose a value.*"01"/,
    );
  });

  it('explains why a path cannot be nested', () => {
    const objectOf = (...paths) => new PathMap(paths.map((path) => [path, 0])).toObject();
    expect(() => objectOf(['a', 'b'], ['a', 'b', 'c'])).toThrow(/"a", "b".*value/);
    expect(() => objectOf(['a', 1], ['a', '1'])).toThrow(/"1"/);
    expect(() => objectOf([[1, 2]])).toThrow(/\[1, 2\]/);
    expect(() => objectOf([])).toThrow(TypeError);
  });

  it('refuses a cycle, and anything but a plain object', () => {
    const loop = { a: {} };
    loop.a.b = loop;
    expect(() => new PathMap({ a: { b: 1 } })).toThrow('PathMap.fromObject(object)');
    expect(() => PathMap.fromObject(loop)).toThrow(/cycle/);
    for (const bad of [null, 'a', [1], new Map()]) {
      expect(() => PathMap.fromObject(bad)).toThrow(/plain object/);
    }
  });
});

it('PathMap says that its comparer is for one part', () => {
  for (const comparer of [array(string), tuple(string, string)]) {
    expect(() => new PathMap({ comparer }).set(['a', 'b'], 1)).toThrow(/one part/);
  }
});
