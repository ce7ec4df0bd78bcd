import { runProgram } from '../../../../../testing/program';
import { describeWidening } from '../../testing/widening';
import { BUSY_CALLS, MAX_COPIES } from './compile';

describeWidening('compiled');

/** Runs `body` with `texts`, the code that has been compiled, and `work`, which keeps a shape busy. */
function run(body, flags = [], before = '') {
  return runProgram(
    `const texts = [];
    globalThis.Function = new Proxy(Function, {
      construct: (target, args) => (texts.push(args.join()), new target(...args)),
    });
    ${before}
    const { HashMap } = await import('tuplekey');
    function work(keyOf, count = ${2 * BUSY_CALLS}) {
      const map = new HashMap();
      for (let i = 0; i < count; i++) map.set(keyOf(i), i);
      for (let i = 0; i < count; i++) if (map.get(keyOf(i)) !== i) throw new Error('Lost ' + i);
    }
    console.log(JSON.stringify((() => { ${body} })()));`,
    flags,
  );
}

const TWO_SHAPES = `work((i) => [i, 'a']); work((i) => ({ x: i, y: 0.5 })); return texts.length;`;

it('compiles nothing for a map that is hardly used', () => {
  expect(run(`work((i) => [i, 'a'], 50); return texts.length;`)).toBe(0);
});

it('compiles one copy for each busy shape, however many maps have it', () => {
  const [first, second] = run(`
    work((i) => [i, 'a']);
    const first = texts.length;
    work((i) => [i, 'b']);
    work((i) => [i, 1, 2]);
    return [first, texts.length];`);
  expect([first > 0, second - first]).toEqual([true, 1]);
});

it('never compiles the names of fields', () => {
  const texts = run(`work((i) => ({ ['"]); secret']: i, ['__proto__']: 1 })); return texts;`);
  expect(texts.length).toBeGreaterThan(0);
  expect(texts.join()).not.toContain('secret');
});

it('stops at a limit on the number of copies', () => {
  const count = run(`
    for (let shape = 0; shape < ${MAX_COPIES + 20}; shape++) work((i) => ({ ['f' + shape]: i }));
    return texts.length;`);
  expect(count).toBe(MAX_COPIES + 1);
});

it('tries once where code may not be generated, and works', () => {
  expect(run(TWO_SHAPES, ['--disallow-code-generation-from-strings'])).toBe(1);
});

it('tries once where a tool has rewritten the kernel, and works', () => {
  const rewrite = `
    const { toString } = Function.prototype;
    Function.prototype.toString = function () {
      return toString.call(this).replace('fast:', 'coverage.count++; fast:');
    };`;
  expect(run(TWO_SHAPES, [], rewrite)).toBe(1);
});

it.each([
  ['on a page', [], 'globalThis.document = {};'],
  ['in the build for browsers', ['--conditions=browser'], ''],
])('compiles nothing %s', (_, flags, before) => {
  expect(run(TWO_SHAPES, flags, before)).toBe(0);
});
