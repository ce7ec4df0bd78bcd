/** Runs pnpm with nothing installed. 10 is its last major version that runs on Node 20. */
export const PNPM = 'npx --yes pnpm@10.34.9';
