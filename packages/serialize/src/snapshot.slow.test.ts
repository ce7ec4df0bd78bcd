import { MEASURE_MEMORY, runProgram } from '../../../testing/program';
import { fuzz } from './testing/fuzz';
import { useFolder } from './testing/helpers';

const at = useFolder();

it('ends each of many mutated snapshots in a SnapshotError or a sound collection', () => {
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
