import { MEASURE_MEMORY, runProgram } from '../../../../tools/testing/program';

it('a compiled fast path works with comparers from another loaded copy of the library', () => {
  const sizes = runProgram(`
    import * as esm from 'tuplekey';
    import { createRequire } from 'node:module';
    const cjs = createRequire(process.cwd() + '/')('tuplekey');
    esm.identity.hash({}, 0);
    const owners = Array.from({ length: 1000 }, () => ({}));
    const uses = [
      [cjs.identity, (i) => owners[i]],
      [cjs.structural, (i) => ({ a: i, b: [0.5, new Date(i)] })],
      [esm.tuple(cjs.structural, cjs.identity, cjs.string), (i) => [{ a: 1 }, owners[i], 'text']],
    ];
    console.log(JSON.stringify(uses.map(([comparer, keyOf]) => {
      const set = new esm.HashSet({ comparer });
      for (let i = 0; i < 3000; i++) set.add(keyOf(i % 1000));
      return [...set].filter((key) => set.has(key)).length;
    })));`);
  expect(sizes).toEqual([1000, 1000, 1000]);
});

describe('memory', () => {
  const run = (body) =>
    runProgram(
      `import { HashMap, HashSet, identity, tuple } from 'tuplekey';
      ${MEASURE_MEMORY}
      console.log(JSON.stringify(await (async () => { ${body} })()));`,
      ['--expose-gc'],
    );

  it('retains no key after a lookup, an error or a deletion', () => {
    const alive = run(`
      const map = new HashMap([[[1, 2], 0]], { comparer: tuple(identity, identity) });
      const uses = [
        (it) => map.get([it, 1]),
        (it) => map.set([it, 1], 1).delete([it, 1]),
        (it) => { try { map.update([it, 1], () => { throw 0; }); } catch {} },
      ];
      const refs = uses.map((use) => { const it = {}; use(it); return new WeakRef(it); });
      await new Promise(setImmediate);
      gc();
      return [map.size, ...refs.map((ref) => ref.deref() !== undefined)];`);
    expect(alive).toEqual([1, false, false, false]);
  });

  it('releases the memory of a huge key, and of field names', () => {
    const grown = run(`
      const map = new HashMap([[[1, 2], 0]]);
      const before = used();
      (() => map.get(new Array(2e6).fill('a')))();
      for (let i = 0; i < 1e5; i++) map.get({ ['field'.repeat(20) + i]: i });
      for (let i = 0; i < 20; i++) new HashSet([{ ['n'.repeat(1e6) + i]: i }]);
      return used() - before + map.size;`);
    expect(grown).toBeLessThan(4e6);
  });

  it('is the same for tiny sets whose shapes alternate', () => {
    const [alone, inTurn] = run(`
      const shapes = [(i) => ({ x: i, y: 0 }), (i) => ({ id: i, kind: 0 })];
      return [0, 1].map((step) => {
        const before = used();
        const sets = Array.from({ length: 20000 }, (_, i) => new HashSet([1, 2].map(shapes[i & step])));
        return (used() - before) / sets.length;
      });`);
    expect(inTurn).toBeLessThan(1.1 * alone);
  });
});
