import { programs } from './programs';
import { setGet } from './set-get';
import type { Suite } from './suite';

/** The suites that the page reports on every Node, and whose subjects can be named alone. */
export const MAIN_SUITES: readonly Suite[] = [setGet, programs];

export const SUITES: readonly Suite[] = [...MAIN_SUITES];
