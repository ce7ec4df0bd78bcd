import { runProgram } from '../../../../tools/testing/program';

it('holds more primitive keys than a native Map can', () => {
  const found = runProgram(
    `import { MultiMap } from 'tuplekey';
    const map = new MultiMap();
    for (let i = 0; i <= 2 ** 24; i++) map.add(i, i);
    console.log(JSON.stringify([map.keyCount, map.get(0), map.get(2 ** 24)]));`,
    ['--max-old-space-size=4096'],
  );
  expect(found).toEqual([2 ** 24 + 1, [0], [2 ** 24]]);
}, 300_000);
