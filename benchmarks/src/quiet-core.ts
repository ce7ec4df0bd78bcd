// On a shared machine, one core's cache may be busy with other work while the next one's is free, and
// a look-up then takes up to three times as long. Which core a process got must not decide a ratio.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';

const MAX_CORES = 4;
/** 8 MiB: past a core's own cache, and within the one it shares. */
const WORDS = 1 << 21;
const STEPS = 1 << 18;
const ROUNDS = 3;

/** Pins the main thread alone, so the garbage collector's helpers keep every core. */
function pinTo(core: number): boolean {
  return spawnSync('taskset', ['-cp', `${core}`, `${process.pid}`]).status === 0;
}

/** Milliseconds for a walk through memory in which each step waits for the last. */
function walk(next: Int32Array): number {
  let start = 0;
  let at = 0;
  for (let round = 0; round < ROUNDS; round++) {
    // The first round fills the cache.
    if (round === 1) start = performance.now();
    for (let i = 0; i < STEPS; i++) at = next[at];
  }
  return at < 0 ? Infinity : performance.now() - start;
}

/** Moves this process to the core whose memory is fastest now. Without `taskset` it does nothing. */
export function moveToQuietCore(): void {
  const cores = Math.min(availableParallelism(), MAX_CORES);
  const next = new Int32Array(WORDS);
  // A linear congruential step with these constants visits every word.
  for (let i = 0; i < WORDS; i++) next[i] = (Math.imul(i, 1664525) + 1013904223) & (WORDS - 1);
  walk(next);
  const times = Array.from({ length: cores }, (_, core) => (pinTo(core) ? walk(next) : Infinity));
  pinTo(times.indexOf(Math.min(...times)));
}
