import fc from 'fast-check';

// Property tests replay the same cases on every run. SEED and RUNS explore further.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 20261221),
  numRuns: Number(process.env.RUNS ?? 100),
});
