import * as comparers from '@tuplekey/hash';
import * as collections from '..';
import { MEASURE_MEMORY, runProgram } from '../../../../tools/testing/program';
import { subjectsOf } from '../testing/subjects';

/** Less than a byte for each step of these programs, and more than compiled code takes. */
const FLAT = 600_000;
const TEN_MINUTES = 600_000;

function measure(body, flags = []) {
  const source = `
    import * as library from 'tuplekey';
    ${MEASURE_MEMORY}
    const subjects = (${subjectsOf})(library);
    console.log(JSON.stringify((() => { ${body} })()));`;
  return runProgram(source, ['--expose-gc', ...flags]);
}

describe.each(Object.keys(subjectsOf({ ...comparers, ...collections })))('%s', (name) => {
  const start = `
    const { create, item, add, remove } = subjects[${JSON.stringify(name)}];
    const collection = create([item(0)]);
    const forgotten = collection[Symbol.iterator]();
    forgotten.next();
    const fill = () => { for (let n = 1; n <= 200_000; n++) add(collection, item(n)); };
    const empty = used();`;

  it('gives memory back after mass deletion and after clear, with an iterator open', () => {
    const { full, thinned, cleared, size } = measure(`${start}
      fill();
      const full = used() - empty;
      for (let n = 1; n <= 200_000; n++) if (n % 2000 !== 0) remove(collection, n);
      const thinned = used() - empty;
      const { size } = collection;
      for (let n = 2000; n <= 200_000; n += 2000) remove(collection, n);
      fill();
      collection.clear();
      return { full, thinned, size, cleared: used() - empty, end: forgotten.next() };`);
    expect(size).toBe(101);
    expect(full).toBeGreaterThan(6 * FLAT);
    expect(thinned).toBeLessThan(2 * FLAT);
    expect(cleared).toBeLessThan(2 * FLAT);
  });

  it('stays flat while keys come and go', () => {
    const { growth, size } = measure(`${start}
      let n = 1;
      const churn = (steps) => {
        for (; steps > 0; steps--, n++) add(collection, item(n + 100)), remove(collection, n);
        return used();
      };
      const warm = churn(50_000);
      return { growth: churn(700_000) - warm, size: collection.size, end: forgotten.next() };`);
    expect(size).toBe(101);
    expect(growth).toBeLessThan(FLAT);
  });
});

// A step that grew with the number of past steps would keep these programs from ever ending.
describe('HashMap', () => {
  it('stays flat when one key is set and deleted ten million times', () => {
    const { growth, size } = measure(`
      const map = new library.HashMap(Array.from({ length: 1000 }, (_, i) => [[i, 1], i]));
      const before = used();
      for (let i = 0; i < 10_000_000; i++) map.set([7, 7], i).delete([7, 7]);
      return { growth: used() - before, size: map.size };`);
    expect(size).toBe(1000);
    expect(growth).toBeLessThan(FLAT);
  });

  it('stays flat as a queue read through keys().next()', () => {
    const { growth, head } = measure(`
      const map = new library.HashMap();
      let n = 0;
      while (n < 200_000) map.set([n++, 0], 0);
      const peak = (steps) => {
        let most = 0;
        for (let i = 1; i <= steps; i++) {
          map.set([n++, 0], 0).delete(map.keys().next().value);
          if (i % 100_003 === 0) most = Math.max(most, used());
        }
        return most;
      };
      const warm = peak(1_000_000);
      return { growth: peak(4_000_000) - warm, head: map.keys().next().value };`);
    expect(head).toEqual([5_000_000, 0]);
    expect(growth).toBeLessThan(FLAT);
  });

  it('lets go of a deleted key and value at once', () => {
    const { kept, size } = measure(`
      const map = new library.HashMap(Array.from({ length: 100 }, (_, i) => [[i, 1], i]));
      const big = () => new Uint8Array(8_000_000);
      const before = used();
      (() => map.set([big(), 1], big()).delete([big(), 1]))();
      return { kept: used() - before, size: map.size };`);
    expect(size).toBe(100);
    expect(kept).toBeLessThan(FLAT);
  });

  it(
    'holds 20 million entries, past the limit of Map',
    () => {
      const result = measure(
        `const map = new library.HashMap();
        for (let i = 0; i < 20_000_000; i++) map.set([i >> 12, i & 4095], i);
        let wrong = 0, next = 0;
        for (let i = 0; i < 20_000_000; i += 7) if (map.get([i >> 12, i & 4095]) !== i) wrong++;
        for (const value of map.values()) if (value !== next++) wrong++;
        return { size: map.size, next, wrong, stray: map.has([-1, 0]) };`,
        ['--max-old-space-size=2048'],
      );
      expect(result).toEqual({ size: 20_000_000, next: 20_000_000, wrong: 0, stray: false });
    },
    TEN_MINUTES,
  );
});
