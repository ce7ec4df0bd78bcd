import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM } from '../../scripts/pnpm.mjs';
import { emptyFolder, ROOT, run } from './run.mjs';

const SCOPED = ['hash', 'map', 'serialize'];

function pack(home, command) {
  const folder = emptyFolder();
  run(home, ...command.split(' '), '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/**
 * The two ways in which the library is published. Each has its entry points, and a function that
 * returns its tarballs.
 */
export const PACKAGINGS = {
  bundled: {
    title: 'the tuplekey tarball',
    entries: ['tuplekey', 'tuplekey/node', 'tuplekey/redis'],
    pack: () => [pack(ROOT, 'npm pack --ignore-scripts')],
  },
  scoped: {
    title: 'the scoped tarballs',
    entries: [
      ...SCOPED.map((name) => `@tuplekey/${name}`),
      '@tuplekey/serialize/node',
      '@tuplekey/serialize/redis',
    ],
    // pnpm, unlike npm, turns workspace: ranges into versions and adds the workspace's licence.
    pack: () => SCOPED.map((name) => pack(join(ROOT, 'packages', name), `${PNPM} pack`)),
  },
};

/** A new project outside the checkout, with `sources` installed by npm. */
export function install(sources) {
  const project = emptyFolder();
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...sources);
  return project;
}

/** The source of a module that exports all of `entries`, so that one consumer fits both. */
export function exportAll(entries) {
  return entries.map((entry) => `export * from '${entry}';\n`).join('');
}

/** A new project that holds the files of `consumer/`, with the library installed. */
export function consumerOf({ entries, pack }) {
  const project = install(pack());
  cpSync(join(ROOT, 'tools', 'checks', 'consumer'), project, { recursive: true });
  const required = entries.map((entry) => `...require('${entry}')`);
  writeFileSync(join(project, 'library.cjs'), `module.exports = { ${required} };`);
  writeFileSync(join(project, 'library.mjs'), exportAll(entries));
  return project;
}
