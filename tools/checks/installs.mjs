// The main job runs in an empty project, after each way of installing the library.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { consumerOf, PACKAGINGS } from './harness/packages.mjs';
import { check, ROOT, run } from './harness/run.mjs';

const NODES = [process.execPath, run(ROOT, process.execPath, 'tools/scripts/node24.mjs')];
const JEST = join(ROOT, 'node_modules', 'jest', 'bin', 'jest.js');

const git = {
  title: 'a git URL (the last commit)',
  entries: PACKAGINGS.bundled.entries,
  pack: () => [`git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD')}`],
};

for (const packaging of [PACKAGINGS.bundled, PACKAGINGS.scoped, git]) {
  let project;
  await check(`${packaging.title}: npm install`, () => (project = consumerOf(packaging)));
  if (!project) continue;
  for (const node of NODES) {
    await check(`${packaging.title}: import and require on Node ${run(ROOT, node, '-v')}`, () =>
      run(project, node, '--disallow-code-generation-from-strings', 'node.mjs'),
    );
  }
  await check(`${packaging.title}: jest with no configuration`, () =>
    run(project, process.execPath, JEST),
  );
  if (!packaging.entries.includes('tuplekey')) continue;
  await check(`${packaging.title}: the command`, () => {
    const command = join(project, 'node_modules', '.bin', 'tuplekey');
    assert.match(run(project, command, 'inspect', 'HashMap.tk'), /HashMap/);
  });
}
