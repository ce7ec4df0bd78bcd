import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../testing/program';
import { withAssertions } from './testing/claims';
import { blocksOf, brokenLinks, pagesIn } from './testing/markdown';

const NOT_CODE = ['sh', 'text', 'json', 'jsonl', 'mermaid'];

const pages = [join(ROOT, 'README.md'), ...pagesIn(__dirname)].filter(existsSync).map((path) => ({
  path,
  name: relative(ROOT, path),
  text: readFileSync(path, 'utf8'),
}));

const blocks = pages.flatMap(({ name, text }) =>
  blocksOf(text)
    .filter(({ language }) => language === 'ts')
    .map(({ code, line }) => ({ code, title: `${name}:${line}` })),
);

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

let home;
let program;
const files = new Map();

beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), 'tuplekey-docs-'));
  symlinkSync(join(__dirname, 'examples', 'node_modules'), join(home, 'node_modules'), 'junction');
  [...blocks, ...faultyBlocks].forEach((block, i) => {
    mkdirSync(join(home, String(i)));
    files.set(block, join(home, String(i), 'block.mts'));
    writeFileSync(files.get(block), block.code);
  });
  program = ts.createProgram([...files.values()], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules', '@types')],
  });
});

afterAll(() => rmSync(home, { recursive: true }));

/** Compiles a block, then runs it against the built package in a folder of its own. */
function check(block) {
  const file = files.get(block);
  const source = program.getSourceFile(file);
  const errors = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));

  const cwd = dirname(file);
  writeFileSync(join(cwd, 'block.mjs'), withAssertions(block.code));
  const run = spawnSync(process.execPath, ['block.mjs'], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
  });
  if (run.status !== 0) throw new Error(`Ended with ${run.status ?? run.signal}:\n${run.stderr}`);
}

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
    expect(untested).toEqual([]);
  });

  test('links only to files and headings that exist', () => {
    const broken = pages.flatMap(({ path, name, text }) =>
      brokenLinks(path, text).map((link) => `${name}: ${link}`),
    );
    expect(broken).toEqual([]);
  });
});

describe('this test', () => {
  test.each(faultyBlocks)('catches a block with the fault: $fault', (block) => {
    expect(() => check(block)).toThrow(block.fault);
  });

  test('catches links that lead nowhere', () => {
    const text = '# A `b`\n[1](#a-b) [2](#c) [3](examples) ![4](gone.svg) `[5](code)`';
    expect(brokenLinks(join(__dirname, 'page.md'), text)).toEqual(['#c', 'gone.svg']);
  });
});
