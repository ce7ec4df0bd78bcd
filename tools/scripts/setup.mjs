// Installs and builds whatever is missing or stale, so that every npm script works in a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM } from './pnpm.mjs';

const PACKAGES = readdirSync('packages').map((name) => join('packages', name));
const HOMES = ['.', ...PACKAGES].filter((home) => existsSync(join(home, 'src', 'index.ts')));

/** Runs `command` unless it has succeeded on these same `inputs` and its `outputs` are there. */
function step(name, command, inputs, outputs) {
  const digest = createHash('sha256');
  for (const file of inputs) digest.update(file).update(readFileSync(file));
  const current = digest.digest('hex');
  const stamp = join('node_modules', `.tuplekey-${name}`);
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === current) return;

  console.error(`Setting up: ${name}`);
  // Quiet unless it fails: the pinned bundler warns about Node 20, on which it works.
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
  if (status !== 0) {
    console.error(stdout, stderr);
    process.exit(status ?? 1);
  }
  writeFileSync(stamp, current);
}

const sources = HOMES.flatMap((home) =>
  readdirSync(join(home, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => join(home, 'src', file)),
);

step(
  'install',
  `${PNPM} install --frozen-lockfile --ignore-scripts --loglevel=error --config.confirmModulesPurge=false`,
  ['pnpm-lock.yaml'],
  [],
);
step(
  'build',
  'npm run -s build',
  [...sources, 'pnpm-lock.yaml', 'tsconfig.base.json', 'tsdown.config.mts'],
  HOMES.map((home) => join(home, 'dist', 'index.mjs')),
);
