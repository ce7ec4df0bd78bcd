import { runProgram } from '../../../../../tools/testing/program';

it('agrees between the ESM and the CommonJS build', () => {
  const isSame = runProgram(`
    import { createRequire } from 'node:module';
    import { intern } from 'tuplekey';
    const other = createRequire(process.cwd() + '/')('tuplekey').intern;
    console.log(other !== intern && other([1, { a: 2 }]) === intern([1, { a: 2 }]));`);
  expect(isSame).toBe(true);
});
