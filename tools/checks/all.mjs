// Runs every check of the built packages. Each also runs alone: node tools/checks/NAME.mjs.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './harness/run.mjs';

const CHECKS = [
  'api',
  'bundle',
  'package-size',
  'tarballs',
  'types',
  'releases',
  'installs',
  'runtimes',
  'jsdom',
  'browser',
];

const failed = CHECKS.filter((name) => {
  console.log(`\n${name}`);
  const script = join(ROOT, 'tools', 'checks', `${name}.mjs`);
  return spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0;
});
console.log(failed.length > 0 ? `\nFailed: ${failed.join(', ')}` : '\nAll checks pass.');
process.exitCode = failed.length > 0 ? 1 : 0;
