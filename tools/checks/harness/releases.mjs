// The files and builds of released commits.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { emptyFolder, ROOT, run } from './run.mjs';

/** Returns a folder with a commit's files. */
export function checkOut(commit, ...paths) {
  const folder = emptyFolder();
  run(ROOT, 'git', 'archive', '--output', join(folder, 'files.tar'), commit, ...paths);
  run(folder, 'tar', 'xf', 'files.tar');
  return folder;
}

/** Returns the folder of a commit's build, which is made by that commit's own scripts, and kept. */
export function distOf(commit) {
  const dist = join(ROOT, 'node_modules', '.cache', 'releases', commit);
  if (existsSync(dist)) return dist;
  const folder = checkOut(commit);
  run(folder, 'npm', 'run', 'setup');
  rmSync(`${dist}.part`, { recursive: true, force: true });
  mkdirSync(dirname(dist), { recursive: true });
  cpSync(join(folder, 'dist'), `${dist}.part`, { recursive: true });
  renameSync(`${dist}.part`, dist);
  return dist;
}
