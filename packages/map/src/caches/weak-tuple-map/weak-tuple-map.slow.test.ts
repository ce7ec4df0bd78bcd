import { runProgram } from '../../../../../tools/testing/program';

it.each(['WeakRef', 'FinalizationRegistry'])(
  'works with no %s, which intern says it needs',
  (name) => {
    const results = runProgram(`
    delete globalThis.${name};
    const { HashMap, intern, memoize } = await import('tuplekey');
    const [a, b, weak] = [{}, {}, memoize(() => ({}), { weak: true })];
    const results = [weak(a, b) === weak(a, b), weak.cache.delete([a, b]), Object.values(new HashMap())];
    try { intern([1]); } catch (error) { results.push(error.message); }
    console.log(JSON.stringify(results));`);
    expect(results).toEqual([
      true,
      true,
      [[]],
      expect.stringContaining('intern needs WeakRef and'),
    ]);
  },
);
