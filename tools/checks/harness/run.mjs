import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs a program in `cwd` and returns what it prints. If it fails, the error holds its output. */
export function run(cwd, program, ...args) {
  const { status, error, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (status === 0) return stdout.trim();
  throw error ?? new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
}

/** An empty folder outside the checkout, which is deleted when this process ends. */
export function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tuplekey-check-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs one check and prints how it went. A failure sets the exit code, and the rest still run. */
export async function check(title, body) {
  try {
    await body();
    console.log(`  ok    ${title}`);
  } catch (error) {
    console.log(`  FAIL  ${title}\n${error.message}\n`);
    process.exitCode = 1;
  }
}
