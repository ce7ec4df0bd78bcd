import { MEASURE_MEMORY, runProgram } from '../../../../tools/testing/program';

it.each([
  [
    'a cycle beside a long list',
    `key = { lines: Array.from({ length: 1e5 }, String) }; key.parent = key;`,
  ],
  [
    'a cycle among many fields',
    `key = {}; key.a = key; for (let i = 0; i < 1e5; i++) key['f' + i] = 'x';`,
  ],
  [
    'a buffer that is reached many times',
    `key = new Uint8Array(1024); for (let i = 0; i < 40; i++) key = [key, key];`,
  ],
])('refuses %s in little memory', (_, make) => {
  const [name, megabytes] = runProgram(
    `import { HashSet } from 'tuplekey';
    let key, name;
    ${make}
    const before = process.resourceUsage().maxRSS;
    try { new HashSet().has(key); } catch (error) { name = error.name; }
    console.log(JSON.stringify([name, (process.resourceUsage().maxRSS - before) / 1024]));`,
    ['--max-old-space-size=256'],
  );
  expect(name).toBe('RangeError');
  expect(megabytes).toBeLessThan(80);
});

it('shares the shapes of stored keys, however many optional fields they have', () => {
  const [nine, ten, thirteen] = runProgram(
    `import { HashSet } from 'tuplekey';
    ${MEASURE_MEMORY}
    const kept = [];
    function bytesPerKey(fields) {
      const before = used();
      const set = new HashSet();
      for (let id = 0; id < 100000; id++) {
        const key = { id };
        for (let i = 0; i < fields; i++) if (id & (1 << i)) key['field' + i] = i;
        set.add(key);
      }
      kept.push(set);
      return (used() - before) / set.size;
    }
    console.log(JSON.stringify([9, 10, 13].map(bytesPerKey)));`,
    ['--expose-gc'],
  );
  expect(ten / nine).toBeLessThan(1.3);
  expect(thirteen / nine).toBeLessThan(2.2);
});
