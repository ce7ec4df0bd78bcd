import { runProgram } from '../../../../testing/program';

// These steps call no user code that could be counted. Each program is so long that it would not end
// if a step cost the size of the collection.

function run(body) {
  return runProgram(`
    import * as library from 'tuplekey';
    const times = (length, make) => Array.from({ length }, (_, i) => make(i));
    console.log(JSON.stringify((() => { ${body} })()));`);
}

it.each([
  ['Table', 'q.set(["job", n], n)', 'const [[key, n]] = q.select(["job"]); q.delete(key)'],
  ['MultiMap', 'q.add("job", n)', 'const [n] = q.values(); q.deleteEntry("job", n)'],
  ['OrderedMap', 'q.set(n, n)', 'const [n] = q.keys(); q.delete(n)'],
  ['PathMap', 'q.set(["job", n], n)', 'const [[key, n]] = q.entriesUnder(["job"]); q.delete(key)'],
  ['MultiIndex', 'q.add(n)', 'const [n] = q.by.due.range(); q.delete(n)'],
])('%s serves as a queue of a million, read through its first result', (kind, push, shift) => {
  const indexes = kind === 'MultiIndex' ? '{ due: { key: () => 0, sorted: true } }' : '';
  const taken = run(`
    const q = new library.${kind}(${indexes});
    for (let n = 0; n < 1_000_000; n++) ${push};
    let inOrder = 0;
    while (q.size > 0) { ${shift}; if (n === inOrder) inOrder++; }
    return inOrder;`);
  expect(taken).toBe(1_000_000);
});

it('OrderedMap inserts, finds and deletes in the middle of a million entries', () => {
  const found = run(`
    const map = new library.OrderedMap();
    for (let n = 0; n < 1_000_000; n++) map.insertAt(n >> 1, n, n);
    let found = 0;
    while (map.size > 0) {
      const middle = map.size >> 1;
      if (map.indexOf(map.at(middle)[0]) === middle) found++;
      map.deleteAt(middle);
    }
    return found;`);
  expect(found).toBe(1_000_000);
});

describe('MultiIndex', () => {
  it('refiles each record as a range visits it, among 200,000 that share their keys', () => {
    const visited = run(`
      const tag = { keys: (record) => record.tags, sorted: true };
      const records = new library.MultiIndex({ tag }, times(200_000, () => ({ tags: ['a', 'b'] })));
      let visited = 0;
      for (const record of records.by.tag.range({ lte: 'a' })) records.replace(record, record), visited++;
      return visited;`);
    expect(visited).toBe(200_000);
  });

  it('takes a record with 300,000 aliases, each of which evicts another', () => {
    const counts = run(`
      const alias = { keys: (list) => list, unique: true };
      const records = new library.MultiIndex({ alias }, times(300_000, (i) => [i]));
      const all = times(300_000, (i) => i);
      return [records.upsert(all).length, all.filter((i) => records.by.alias.get(i) === all).length];`);
    expect(counts).toEqual([300_000, 300_000]);
  });
});
