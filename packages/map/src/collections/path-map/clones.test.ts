import assert from 'node:assert/strict';
import { PathMap } from '../..';
import { checkWhole } from '../../testing/check-whole';
import { DepthFirstModel } from '../../testing/map-model';
import { startsWith } from '../../testing/model-keys';
import { Fuse } from '../../testing/probes';
import { forSeeds, times } from '../../testing/random';

/** A map that shares nodes, a twin that never does, and a model. Each gets the same calls. */
function versionOf(map, entries) {
  const model = new DepthFirstModel();
  for (const [path, value] of entries) model.set(path, value);
  return { model, views: [{ prefix: [], map, twin: new PathMap(entries) }], iterators: [] };
}

const shownBy = (model, prefix) =>
  model
    .entries()
    .flatMap(([path, value]) =>
      startsWith(path, prefix) ? [[path.slice(prefix.length), value]] : [],
    );

it.each([
  ['deep', 3, 4],
  ['wide', 14, 2],
])(
  '%s clones, their views and their open iterators act as if nothing were shared',
  (_, width, depth) => {
    forSeeds(6, (random) => {
      const versions = [versionOf(new PathMap(), [])];
      const anyPath = (most) => random.list(0, most, () => random.below(width));
      for (let step = 0; step < 1500; step++) {
        const { model, views, iterators } = random.pick(versions);
        const { prefix, map, twin } = random.oneIn(2) ? views[0] : random.pick(views);
        const path = anyPath(depth);
        const both = (call) => assert.deepEqual(call(map), call(twin));
        const set = (rest) => (
          both((it) => it.set(rest, step).size),
          model.set([...prefix, ...rest], step)
        );
        const remove = (rest) => (
          both((it) => it.delete(rest)),
          model.delete([...prefix, ...rest])
        );
        const advance = () => iterators.forEach(([a, b]) => assert.deepEqual(a.next(), b.next()));
        const keep = (list, item) =>
          (list[list.length < 5 ? list.length : 1 + random.below(4)] = item);
        random.pick([
          () => set(path),
          () => times(6, () => set(anyPath(depth))),
          () => remove(path),
          // Enough deletions to compact a node's rows under the open iterators.
          () =>
            random.oneIn(4) && [...twin.keys()].forEach((key) => random.oneIn(5) || remove(key)),
          () => {
            both((it) => it.deleteUnder(path));
            for (const [rest] of shownBy(model, [...prefix, ...path])) {
              model.delete([...prefix, ...path, ...rest]);
            }
          },
          () => both((it) => [it.getKey(path), it.longestPrefix(path), it.children(path)]),
          () => keep(versions, versionOf(map.clone(), [...twin])),
          () => map.clone().clear(),
          () => {
            const rest = anyPath(1);
            keep(views, { prefix: [...prefix, ...rest], map: map.sub(rest), twin: twin.sub(rest) });
          },
          () =>
            keep(
              iterators,
              [map, twin].map((it) => it.entriesUnder(path.slice(0, step % 2))),
            ),
          advance,
          advance,
        ])();
        if (step % 10 === 0) assert.deepEqual([...map], shownBy(model, prefix));
      }
      for (const { model, views } of versions) {
        expect([...views[0].map]).toEqual(model.entries());
        checkWhole(views[0].map);
      }
    });
  },
);

it('a clone calls no comparer, and its first write no more than any other', () => {
  const fuse = new Fuse();
  const map = new PathMap(
    times(5000, (i) => [[i % 70, i], i]),
    { comparer: fuse.comparer() },
  );
  expect(fuse.count(() => map.clone())).toBe(0);
  expect(fuse.count(() => map.clone().set([7, 77], 0))).toBe(fuse.count(() => map.set([7, 77], 0)));
});

it('a clone that a comparer makes in the middle of a write is not changed by it', () => {
  const clones = [];
  let isCloning = false;
  const hash = (part) => {
    if (isCloning && part === 9) {
      isCloning = false;
      clones.push(map.clone());
    }
    return part;
  };
  const map = new PathMap([[[1, 2], 'old']], { comparer: { hash, equals: Object.is } });
  isCloning = true;
  map.set([1, 9], 'new');
  expect([map.size, [...clones[0]]]).toEqual([2, [[[1, 2], 'old']]]);
});
