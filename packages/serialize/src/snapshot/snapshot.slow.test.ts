import { MEASURE_MEMORY, runProgram } from '../../../../tools/testing/program';
import { fuzz } from '../testing/fuzz';
import { useFolder } from '../testing/helpers';

const at = useFolder();

it('either throws a SnapshotError or loads a consistent collection, for many mutations', () => {
  expect(fuzz(100_000, at('cases')).loaded).toBeGreaterThan(5000);
}, 300_000);

it('saves in bounded memory, however large the file', () => {
  const { growth, bytes } = runProgram(
    `import { HashMap } from 'tuplekey';
    import { save } from 'tuplekey/node';
    ${MEASURE_MEMORY}
    const shared = new Uint8Array(100_000);
    const map = new HashMap(Array.from({ length: 2000 }, (_, i) => [i, shared]));
    const before = used();
    const result = { growth: 0 };
    await save(${JSON.stringify(at('a.tk'))}, map, {
      onProgress({ bytes }) {
        Object.assign(result, { bytes, growth: Math.max(result.growth, used() - before) });
      },
    });
    console.log(JSON.stringify(result));`,
    ['--expose-gc'],
  );
  expect(bytes).toBeGreaterThan(200e6);
  expect(growth).toBeLessThan(12e6);
});

describe('under a 512 MB heap', () => {
  const outcomeOf = (source, check = 'true') =>
    runProgram(
      `import { deserialize, HashMap, serialize } from 'tuplekey';
      let value;
      ${source};
      let outcome;
      try {
        const loaded = deserialize(serialize(new HashMap([[1, value]]))).get(1);
        outcome = ${check};
      } catch (error) {
        outcome = error.code;
      }
      console.log(JSON.stringify(outcome));`,
      ['--max-old-space-size=512'],
    );

  it.each([
    'value = []; value[2e7] = 1',
    "value = Array(1e4).fill('я'.repeat(1e6))",
    "value = Array(1e4).fill({ ['я'.repeat(1e6)]: 1 })",
    'value = Array(1e4).fill(1n << 4000000n)',
    'value = [1]; for (let i = 0; i < 60; i++) value = [value, value]',
  ])('refuses %s', (source) => {
    expect(outcomeOf(source)).toBe('limit');
  });

  it('keeps an array of eight million holes', () => {
    const check = '[loaded.length, Object.keys(loaded)]';
    expect(outcomeOf('value = []; value[8e6] = 1', check)).toEqual([8e6 + 1, ['8000000']]);
  });
});

it('keeps a string whose UTF-8 is longer than the longest string', () => {
  const source = `import { deserialize, HashMap, serialize } from 'tuplekey';
    const text = '語'.repeat(18e7);
    console.log(deserialize(serialize(new HashMap([[1, text]]))).get(1) === text);`;
  expect(runProgram(source)).toBe(true);
});

it('loads sparse arrays with no memory for their holes', () => {
  const [bytes, items] = runProgram(
    `import { deserialize, HashMap, serialize } from 'tuplekey';
    ${MEASURE_MEMORY}
    const sparse = (i) => [i, Object.assign([], { 1000000: i })];
    const saved = serialize(new HashMap([0, 1, 2, 3].map(sparse)));
    const before = used();
    const loaded = deserialize(saved);
    console.log(JSON.stringify([used() - before, Object.entries(loaded.get(3)), saved.length]));`,
    ['--expose-gc'],
  );
  expect(items).toEqual([['1000000', 3]]);
  expect(bytes).toBeLessThan(2_000_000);
});
