// Which path runs is seen from the stack of a getter in the key, in a new process.
import { runProgram } from '../../../../../tools/testing/program';

const run = (body) =>
  runProgram(`
    import { HashMap, HashSet, LruMap } from 'tuplekey';
    function filled(oddRow) {
      const map = new HashMap();
      for (let i = 0; i < 20000; i++) map.set(i === oddRow ? [0.5, 0, 0] : [i, 1, 2], i);
      return map;
    }
    /** Whether only compiled code reads a key of three integers. */
    function isCompiled(map) {
      const readers = [];
      const get = () => (readers.push(new Error().stack.split('\\n').slice(1, 4).join()), 1);
      map.get(Object.defineProperty([5, 0, 2], 1, { get }));
      return readers.length === 1 && readers[0].includes('eval at');
    }
    console.log(JSON.stringify((() => { ${body} })()));`);

it('compiles a form after many rarely used ones', () => {
  const body = `for (let i = 0; i < 600; i++) new HashSet().add({ ['name' + i]: i });
    return isCompiled(filled());`;
  expect(run(body)).toBe(true);
});

it('compiles a form after one table has used many forms heavily', () => {
  const body = `const cache = new LruMap({ max: 1024 });
    for (let i = 0; i < 300000; i++) cache.set({ ['name' + Math.floor(i / 1000)]: i }, i);
    return isCompiled(filled());`;
  expect(run(body)).toBe(true);
});

it('follows the keys in use, past an odd key and through a change of form', () => {
  const body = `const map = filled(16384);
    const useMany = (keyOf) => { for (let i = 0; i < 5000; i++) map.get(keyOf(i)); return isCompiled(map); };
    return [isCompiled(map), useMany((i) => [i + 0.5, 0, 0]), useMany((i) => [i, 1, 2])];`;
  expect(run(body)).toEqual([true, false, true]);
});
