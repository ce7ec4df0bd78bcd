import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../paths';
import type { Run } from '../results';

const FOLDER = fromRoot('benchmarks/results');

/**
 * Full and partial runs are saved separately, so that a partial run cannot replace the page's data.
 */
type Kind = 'full' | 'partial';

export function saveRuns(kind: Kind, runs: readonly Run[]): void {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${kind}.json`), JSON.stringify(runs, null, 2));
}

export function loadRuns(kind: Kind): Run[] {
  const file = join(FOLDER, `${kind}.json`);
  if (!existsSync(file)) throw new Error(`No ${kind} run has been saved in ${FOLDER}.`);
  return JSON.parse(readFileSync(file, 'utf8'));
}
