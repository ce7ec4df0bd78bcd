import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');

/** Node's arguments for running `source` as a module. From ROOT it imports the built package. */
export function programArgs(source, flags = []) {
  return [...flags, '--input-type=module', '--eval', source];
}

/** Runs `source` in a process of its own and returns the JSON it prints. */
export function runProgram(source, flags = [], node = process.execPath) {
  const run = spawnSync(node, programArgs(source, flags), {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (run.status !== 0) throw new Error(`Ended with ${run.status ?? run.signal}:\n${run.stderr}`);
  return JSON.parse(run.stdout);
}

/** Returns the path of Node 24, which the first call fetches. */
export function node24() {
  const script = join(ROOT, 'tools', 'scripts', 'node24.mjs');
  return execFileSync(process.execPath, [script], { encoding: 'utf8' }).trim();
}

/** Source for a program run with --expose-gc: `used()` returns the bytes in use. */
export const MEASURE_MEMORY = `
  function used() {
    gc(); gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }`;
