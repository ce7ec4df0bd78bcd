import { Linter } from 'eslint';
import { runProgram } from '../../../../../tools/testing/program';
import { MAX_COMPILED } from './compile';
import { BUSY_CALLS } from './choice';

/**
 * Runs `body` in a new process, where `texts` lists the sources compiled so far, and `work` uses
 * one form of key often enough to compile it.
 */
function run(body, flags = [], before = '') {
  return runProgram(
    `const texts = [];
    globalThis.Function = new Proxy(Function, {
      construct: (target, args) => (texts.push(args.at(-1)), new target(...args)),
      apply: (target, _, args) => (texts.push(args.at(-1)), target(...args)),
    });
    ${before}
    const lib = await import('tuplekey');
    function work(keyOf, count = ${2 * BUSY_CALLS}, comparer) {
      const map = new lib.HashMap({ comparer });
      for (let i = 0; i < count; i++) map.set(keyOf(i), i);
      for (let i = 0; i < count; i++) if (map.get(keyOf(i)) !== i) throw new Error('Lost ' + i);
    }
    console.log(JSON.stringify((() => { ${body} })()));`,
    flags,
  );
}

const TWO_FORMS = `work((i) => [i, 'a']); work((i) => ({ x: i, y: 0.5 })); return texts.length;`;

it('compiles nothing for a map that is hardly used', () => {
  expect(run(`work((i) => [i, 'a'], 50); return texts.length;`)).toBe(0);
});

it('compiles one source for each frequently used form, however many maps use it', () => {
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

it('stops at a limit on the number of compiled sources', () => {
  const count = run(`
    for (let shape = 0; shape < ${MAX_COMPILED + 20}; shape++) {
      work((i) => ({ ['f' + shape]: i }), 300, lib.record({ ['f' + shape]: lib.number }));
    }
    return texts.length;`);
  expect(count).toBe(MAX_COMPILED);
});

it('tries only once where code generation is forbidden, and still works', () => {
  expect(run(TWO_FORMS, ['--disallow-code-generation-from-strings'])).toBe(1);
});

it('really runs what it has compiled', () => {
  const callers = run(`
    const callers = [];
    const hash = (key) => (callers.push(new Error().stack.split('\\n')[2]), key.id);
    work((id) => ({ id }), 1000, { hash, equals: (a, b) => a.id === b.id });
    return [callers[0], callers.at(-1)].map((line) => line.includes('eval at'));`);
  expect(callers).toEqual([false, true]);
});

it('shares code between comparers that are created repeatedly', () => {
  const count = run(`
    for (let i = 0; i < 5; i++) work((id) => ({ id }), 1000, lib.by((user) => user.id));
    return texts.length;`);
  expect(count).toBe(1);
});

const EVERY_TRACE = `
  const { by, date, identity, number, optional, record, string, tuple, unordered } = lib;
  class Cell { constructor(x) { this.x = x; } hashCode() { return this.x; } equals(it) { return it.x === this.x; } }
  const plugIn = { hash: (it) => it[0], equals: (a, b) => a[0] === b[0], copy: (it) => [...it] };
  work((i) => [i, 0.5, 'text', null, new Date(i), { a: [i] }, new Cell(i)]);
  work((i) => [new Date(i), Math, [i]], 1000, tuple(date, identity, optional(plugIn)));
  work((i) => ({ valueOf: 'a', edge: [i, 1] }), 1000, record({ valueOf: string, edge: unordered(number) }));
  work((id) => ({ id }), 1000, by((user) => user.id));
  return texts;`;

it('compiles code that names no global, so no polyfill has to reach it', () => {
  const texts = run(EVERY_TRACE);
  const rules = {
    'no-undef': 'error',
    'no-restricted-globals': ['error', ...Object.getOwnPropertyNames(globalThis)],
  };
  const problems = texts.flatMap((text) =>
    new Linter().verify(`(function (constants) { ${text}\n})`, { rules }),
  );
  expect([texts.length, problems]).toEqual([4, []]);
});

it("reads no function's text as code, so a tool may rewrite them all", () => {
  const rewrite = `Function.prototype.toString = () => 'function () { coverage.count++; }';`;
  expect(run(EVERY_TRACE, [], rewrite)).toHaveLength(4);
});

it.each([
  ['on a page', [], 'globalThis.document = {};'],
  ['in the build for browsers', ['--conditions=browser'], ''],
])('compiles nothing %s', (_, flags, before) => {
  expect(run(TWO_FORMS, flags, before)).toBe(0);
});
