import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../tools/testing/program';

// Each file there must compile, which includes an error under each @ts-expect-error. They import the
// built package, so they see the declarations that users do.
const folder = join(__dirname, 'testing', 'types');
const names = readdirSync(folder).filter((name) => name !== 'same.ts');

describe.each(['es2022', 'esnext'])('the types, under lib %s', (lib) => {
  let program;

  beforeAll(() => {
    program = ts.createProgram(
      names.map((name) => join(folder, name)),
      {
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.Preserve,
        lib: [`lib.${lib}.d.ts`],
        types: [],
        paths: { tuplekey: [join(ROOT, 'dist', 'index.d.mts')] },
      },
    );
  });

  it.each(names)('are as %s says', (name) => {
    const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(join(folder, name)));
    expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
  });
});
