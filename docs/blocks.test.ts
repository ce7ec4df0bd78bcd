import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT } from '../tools/testing/program';
import { codeOf, REDIS_PAGE, useBlocks } from './testing/blocks';
import { blocksOf, brokenLinks, pagesIn } from './testing/markdown';

const NOT_CODE = ['sh', 'text', 'json', 'jsonl', 'mermaid'];

const pages = [join(ROOT, 'README.md'), ...pagesIn(__dirname)].filter(existsSync).map((path) => ({
  path,
  name: relative(ROOT, path),
  text: readFileSync(path, 'utf8'),
}));

const blocks = pages.filter(({ name }) => name !== REDIS_PAGE).flatMap(codeOf);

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

  test('has no block in a language that goes untested', () => {
    const untested = pages.flatMap(({ name, text }) =>
      blocksOf(text)
        .filter(({ language }) => language !== 'ts' && !NOT_CODE.includes(language))
        .map(({ language, line }) => `${name}:${line} is marked '${language}'`),
    );
    // The recipe for IndexedDB, which tools/checks/browser.mjs runs in Chromium.
    expect(untested).toEqual([expect.stringMatching(/snapshots\.md:\d+ is marked 'js'$/)]);
  });

  test('links only to files and headings that exist', () => {
    const broken = pages.flatMap(({ path, name, text }) =>
      brokenLinks(path, text).map((link) => `${name}: ${link}`),
    );
    expect(broken).toEqual([]);
  });
});

describe('the checker of the manual', () => {
  test.each(faultyBlocks)('catches a block with the fault: $fault', (block) => {
    expect(() => check(block)).toThrow(block.fault);
  });

  test('catches links that lead nowhere', () => {
    const text = '# A `b`\n[1](#a-b) [2](#c) [3](examples) ![4](gone.svg) `[5](code)`';
    expect(brokenLinks(join(__dirname, 'page.md'), text)).toEqual(['#c', 'gone.svg']);
  });
});
