import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT } from '../../tools/testing/program';
import { pagesIn } from './markdown';

/** Every page of the manual. */
export const PAGES = [
  join(ROOT, 'README.md'),
  join(ROOT, 'CONTRIBUTING.md'),
  ...pagesIn(join(ROOT, 'docs')),
].map((path) => ({ path, name: relative(ROOT, path), text: readFileSync(path, 'utf8') }));
