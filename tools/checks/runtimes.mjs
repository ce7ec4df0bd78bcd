// The packed library's main job runs on Bun and Deno, and Node opens the files that they save.
import { join } from 'node:path';
import { consumerOf, PACKAGINGS, install } from './harness/packages.mjs';
import { check, emptyFolder, run } from './harness/run.mjs';

// They are large, so they are fetched here instead of being dev dependencies.
const RUNTIMES = {
  bun: { version: '1.5.0', args: ['--no-install'] },
  deno: { version: '2.9.6', args: ['run', '--allow-read', '--allow-write'] },
};

Object.assign(process.env, { DENO_DIR: emptyFolder(), DENO_NO_UPDATE_CHECK: 1, DO_NOT_TRACK: 1 });
const home = install(Object.entries(RUNTIMES).map(([name, { version }]) => `${name}@${version}`));
const project = consumerOf(PACKAGINGS.bundled);

for (const [name, { version, args }] of Object.entries(RUNTIMES)) {
  const runtime = (...rest) =>
    run(project, join(home, 'node_modules', '.bin', name), ...args, ...rest);
  const node = (...rest) => run(project, process.execPath, ...rest);
  await check(`${name} ${version}: import and require`, () => runtime('node.mjs'));
  await check(`${name} ${version}: a large job, whose file Node opens`, () => {
    runtime('large-job.mjs', 'save');
    node('large-job.mjs', 'load');
  });
  await check(`${name} ${version}: a file from Node`, () => {
    node('large-job.mjs', 'save');
    runtime('large-job.mjs', 'load');
  });
}
