// Measures one subject of one suite, and prints the comparisons as JSON.
import type { Job } from './jobs';
import { loadBuilds } from './method/builds';
import { SUITES } from './suites';

const { suite, subject, against, pace, hasLibraries }: Job = JSON.parse(process.argv[2]);
const builds = await loadBuilds(against);
const { measure } = SUITES.find(({ name }) => name === suite)!;
console.log(JSON.stringify(await measure(subject, { builds, pace, hasLibraries })));
