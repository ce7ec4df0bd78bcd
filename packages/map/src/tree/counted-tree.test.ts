import { descending, number, structural, tuple } from '@tuplekey/hash';
import fc from 'fast-check';
import { checkTree } from './check-tree';
import { CountedTree } from './counted-tree';
import { KeyTree } from './key-tree';

// Runs of one operation, so that trees both grow deep and drain.
const runs = fc.array(fc.tuple(fc.boolean(), fc.array(fc.nat(60), { maxLength: 80, size: 'max' })));

describe.each([4, 5, 32])('with at most %i rows a node', (maxRows) => {
  test('positions match an array, and each item knows its leaf', () => {
    fc.assert(
      fc.property(runs, (steps) => {
        const leaves = new Map();
        const tree = new CountedTree((item, leaf) => leaves.set(item, leaf), maxRows);
        const model = [];
        for (const [adds, picks] of steps) {
          for (const pick of picks) {
            const rank = (pick * 7919) % (model.length + +adds);
            if (adds) {
              model.splice(rank, 0, leaves.size);
              tree.insert(tree.placeAt(rank), leaves.size, []);
            } else if (model.length > 0) {
              model.splice(rank, 1);
              tree.remove(tree.placeAt(rank));
            }
            checkTree(tree);
          }
          const ranks = [...model.keys()];
          expect(ranks.map((rank) => tree.itemAt(tree.placeAt(rank)))).toEqual(model);
          expect(model.map((item) => tree.rankOf(tree.placeOf(item, leaves.get(item))))).toEqual(
            ranks,
          );
        }
      }),
    );
  });

  test.each([
    ['whole keys', number, (n) => n],
    ['split keys', tuple(descending(number), number), (n) => [n % 7, n]],
    ['keys of mixed kinds', structural, (n) => [[n % 3, n], [n], `${n}`, { n }][n % 4]],
  ])('%s stay in order, in a copy too', (_, comparer, keyOf) => {
    fc.assert(
      fc.property(runs, (steps) => {
        let tree = new KeyTree(comparer, { maxRows });
        const model = new Set();
        for (const [adds, picks] of steps) {
          for (const n of picks) {
            const search = tree.find(keyOf(n));
            expect(search.isFound).toBe(model.has(n));
            if (adds && !search.isFound) tree.add(search, keyOf(n), n);
            if (!adds && search.isFound) tree.remove(search);
            model[adds ? 'add' : 'delete'](n);
            checkTree(tree);
          }
          const copy = new KeyTree(comparer, { maxRows });
          copy.copyFrom(tree);
          tree = copy;
          const keys = [...model].map(keyOf).sort(comparer.compare);
          expect(keys.map((__, rank) => tree.keyAt(tree.placeAt(rank)))).toEqual(keys);
          const ranks = keys.map((key) =>
            tree.countWhile((other) => comparer.compare(other, key) < 0),
          );
          expect(ranks).toEqual([...keys.keys()]);
        }
      }),
      { numRuns: 40 },
    );
  });
});

test.each([
  ['count', (root) => root.counts[0]++],
  ['first key', (root) => (root.cells[3] = -1)],
  ['parent or parentRow', (root) => root.children[0].parentRow++],
  ['weight', (root) => root.weight++],
  ['list length', (root) => root.cells.push(0)],
])('the invariant check notices a wrong %s', (what, spoil) => {
  const tree = new KeyTree(number, { maxRows: 4 });
  for (let n = 0; n < 40; n++) tree.add(tree.find(n), n, n);
  spoil(tree.root);
  expect(() => checkTree(tree)).toThrow(what);
});
