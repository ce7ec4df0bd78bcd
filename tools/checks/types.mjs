// A strict consumer compiles with no DOM or Node types and no skipLibCheck, as ESM and as CommonJS.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportAll, PACKAGINGS, install } from './harness/packages.mjs';
import { check, ROOT, run } from './harness/run.mjs';

const COMPILERS = [
  'tools/checks/node_modules/typescript-5',
  'node_modules/typescript',
  'tools/checks/node_modules/typescript-7',
].map((home) => join(ROOT, home, 'bin', 'tsc'));

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  // Every type that a consumer's export infers must have a name it can reach.
  declaration: true,
  target: 'es2022',
  module: 'node16',
  types: [],
  outDir: 'out',
  rootDir: '.',
};

for (const { title, entries, pack } of Object.values(PACKAGINGS)) {
  const project = install(pack());
  const include = ['module', 'commonjs'];
  for (const type of include) {
    mkdirSync(join(project, type));
    writeFileSync(join(project, type, 'package.json'), JSON.stringify({ type }));
    writeFileSync(join(project, type, 'library.ts'), exportAll(entries));
    copyFileSync(
      join(ROOT, 'tools', 'checks', 'consumer', 'types.ts'),
      join(project, type, 'types.ts'),
    );
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
  for (const tsc of COMPILERS) {
    const version = run(project, process.execPath, tsc, '--version').replace('Version ', '');
    for (const lib of ['es2022', 'esnext']) {
      await check(`${title}: TypeScript ${version}, lib ${lib}`, () =>
        run(project, process.execPath, tsc, '--lib', lib),
      );
    }
  }
}
