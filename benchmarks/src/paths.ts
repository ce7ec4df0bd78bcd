import { fileURLToPath } from 'node:url';

/** The absolute form of a path from the repository's root. This code runs from benchmarks/dist. */
export function fromRoot(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
