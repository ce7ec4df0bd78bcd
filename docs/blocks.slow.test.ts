import { BLOCKS, needsRedis, useBlocks } from './testing/blocks';

const blocks = BLOCKS.filter((block) => !needsRedis(block));

const faultyBlocks = [
  { code: `const n: number = 'one';`, fault: 'not assignable' },
  { code: `import { nothing } from 'tuplekey';`, fault: 'no exported member' },
  { code: `[1, 2]; // => [1, '2']`, fault: 'strictly deep-equal' },
  { code: `1 + 1; // => two or so`, fault: 'Only a literal' },
  { code: `const n = 1; // => 1`, fault: 'Write `expression;' },
  { code: `if (Date.now() < 0) {\n1; // => 1\n}`, fault: 'never ran' },
  { code: `BigInt(1); // throws RangeError: integer`, fault: 'got no error' },
  { code: `BigInt(0.5); // throws TypeError: integer`, fault: 'got RangeError' },
  { code: `BigInt(0.5);\n// throws RangeError: other words`, fault: 'got RangeError' },
];

const check = useBlocks([...blocks, ...faultyBlocks]);

describe('the manual', () => {
  for (const block of blocks) {
    test(`${block.title} compiles, runs and does what it says`, () => check(block));
  }
});

describe('the checker of the manual', () => {
  test.each(faultyBlocks)('catches a block with the fault: $fault', (block) => {
    expect(() => check(block)).toThrow(block.fault);
  });
});
