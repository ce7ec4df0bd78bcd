import { growthOfWork } from '../../../../tools/testing/work';

/** Leaves room for O(log n), and for where the last growth or compaction happens to fall. */
const FLAT = 2.5;

it('the work counter detects a step that scans the collection', () => {
  const setUp = 'const set = new library.HashSet(times(n, (i) => i));';
  const steps =
    'for (let i = 0; i < 20; i++) for (let j = 0; j < n / 500; j++) [...set]; return n;';
  expect(growthOfWork(setUp, steps)).toBeGreaterThan(12);
});

it.each([
  ['HashMap', 'q.set([i, 0], i)', 'const [[key, i]] = q; q.delete(key)'],
  ['Table', 'q.set(["job", i], i)', 'const [[key, i]] = q.select(["job"]); q.delete(key)'],
  ['MultiMap', 'q.add("job", i)', 'const [i] = q.values(); q.deleteEntry("job", i)'],
  ['OrderedMap', 'q.set(i, i)', 'const [i] = q.keys(); q.delete(i)'],
  ['SortedMap', 'q.set(i, i)', 'const [i] = q.keys(); q.delete(i)'],
  ['PathMap', 'q.set(["job", i], i)', 'const [[key, i]] = q.entriesUnder(["job"]); q.delete(key)'],
  ['MultiIndex', 'q.add(i)', 'const [i] = q.by.due.range(); q.delete(i)'],
])('%s serves as a queue, read through its first result', (kind, push, shift) => {
  const indexes = kind === 'MultiIndex' ? '{ due: { key: () => 0, sorted: true } }' : '';
  const steps = `
    for (let i = 0; i < n; i++) ${push};
    let inOrder = 0;
    while (q.size > 0) { ${shift}; if (i === inOrder) inOrder++; }
    return inOrder;`;
  expect(growthOfWork(`const q = new library.${kind}(${indexes});`, steps)).toBeLessThan(FLAT);
});

it.each([
  [
    'OrderedMap inserts, finds and deletes in the middle',
    'const map = new library.OrderedMap();',
    `for (let i = 0; i < n; i++) map.insertAt(i >> 1, i, i);
    let found = 0;
    while (map.size > 0) {
      const middle = map.size >> 1;
      if (map.indexOf(map.at(middle)[0]) === middle) found++;
      map.deleteAt(middle);
    }
    return found;`,
  ],
  [
    'HashMap sets and deletes one key among many',
    'const map = new library.HashMap(times(n, (i) => [[i, "a"], i]));',
    'return times(2 * n, () => map.set([-1, "a"], 0).delete([-1, "a"])).length / 2;',
  ],
  [
    'HashMap takes keys that differ only in symbol-named fields',
    'const map = new library.HashMap(), gt = Symbol();',
    'times(n, (i) => map.set({ age: { [gt]: i } }, i)); return map.size;',
  ],
  [
    'HashMap takes long strings that each differ somewhere else',
    'const map = new library.HashMap();',
    'times(n, (i) => map.set(("-".repeat(i % 100) + i).padEnd(110, "-"), i)); return map.size;',
  ],
  [
    'LruMap evicts, and is read through an iterator that touches every other key',
    'const map = new library.LruMap({ max: n });',
    `times(4 * n, (i) => map.set([i, "a"], i).keys().next());
    let visited = 0;
    for (const key of map.keys()) if (visited++ % 2) map.get(key);
    return visited;`,
  ],
  [
    'MultiIndex refiles each record as a range visits it, where all share their keys',
    `const tag = { keys: (record) => record.tags, sorted: true };
    const records = new library.MultiIndex({ tag }, times(n, () => ({ tags: ['a', 'b'] })));`,
    `let visited = 0;
    for (const record of records.by.tag.range({ lte: 'a' })) records.replace(record, record), visited++;
    return visited;`,
  ],
  [
    'MultiIndex takes a record whose every alias evicts another',
    `const alias = { keys: (list) => list, unique: true };
    const records = new library.MultiIndex({ alias }, times(n, (i) => [i]));`,
    'return records.upsert(times(n, (i) => i)).length;',
  ],
  [
    'MultiIndex adds and deletes a small record beside one with many keys',
    'const records = new library.MultiIndex({ tag: { keys: (list) => list } }, [times(n, (i) => i)]);',
    'return times(n, () => [-1]).filter((small) => records.add(small).delete(small)).length;',
  ],
  [
    'Table answers patterns that no key can match',
    'const table = new library.Table(times(n, (x) => [{ x }, x]));',
    'return times(n, (i) => table.count({ ["f" + i]: 1 })).filter((count) => count === 0).length;',
  ],
])('%s with work per step that does not grow with the size', (_, setUp, steps) => {
  expect(growthOfWork(setUp, steps)).toBeLessThan(FLAT);
});
