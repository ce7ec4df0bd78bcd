import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../tools/testing/program';
import { withAssertions } from './claims';
import { blocksOf } from './markdown';
import { PAGES } from './pages';

/** The TypeScript blocks of the manual. */
export const BLOCKS = PAGES.flatMap(({ name, text }) =>
  blocksOf(text)
    .filter(({ language }) => language === 'ts')
    .map(({ code, line }) => ({ code, title: `${name}:${line}` })),
);

export const needsRedis = ({ code }) => code.includes('process.env.REDIS_');

/** Prepares `blocks` for the tests of one file, and returns a function that checks one block. */
export function useBlocks(blocks) {
  let home;
  let program;
  const files = new Map();

  beforeAll(() => {
    home = mkdtempSync(join(tmpdir(), 'tuplekey-docs-'));
    symlinkSync(
      join(ROOT, 'docs', 'examples', 'node_modules'),
      join(home, 'node_modules'),
      'junction',
    );
    blocks.forEach((block, i) => {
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
  return function check(block, env = {}) {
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
      env: { ...process.env, ...env },
      encoding: 'utf8',
      timeout: 50_000,
    });
    if (run.status !== 0) throw new Error(`Ended with ${run.status ?? run.signal}:\n${run.stderr}`);
  };
}
