import { type Command, parseCommand, USAGE } from './command-line';
import { type Job, node24, runJobs } from './jobs';
import { summary } from './report/console';
import { writePage } from './report/page';
import { loadRuns, saveRuns } from './report/saved-runs';
import type { Run } from './results';
import { MAIN_SUITES } from './suites';

function readCommand(): Command {
  try {
    return parseCommand(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function measure(node: string, jobs: readonly Job[]): Run {
  const run = runJobs(node, jobs);
  console.log(summary(run));
  return run;
}

/**
 * The first Node runs every suite, and gives the headline figures. The others run the main suites.
 */
async function fullRun(
  [headline, ...others]: readonly string[],
  jobs: readonly Job[],
): Promise<void> {
  const mainJobs = jobs
    .filter(({ suite }) => MAIN_SUITES.some(({ name }) => name === suite))
    .map((job) => ({ ...job, hasLibraries: false }));
  const runs = [measure(headline, jobs)];
  saveRuns('full', runs);
  for (const node of others) {
    runs.push(measure(node, mainJobs));
    saveRuns('full', runs);
  }
  await writePage(runs);
}

const { action, nodes, jobs } = readCommand();
switch (action) {
  case 'help':
    console.log(USAGE);
    break;
  case 'render': {
    const runs = loadRuns('full');
    for (const run of runs) console.log(`\nNode ${run.version}\n${summary(run)}`);
    await writePage(runs);
    break;
  }
  case 'full run':
    await fullRun(nodes ?? [...new Set([node24(), process.execPath])], jobs);
    break;
  case 'partial run':
    saveRuns(
      'partial',
      (nodes ?? [node24()]).map((node) => measure(node, jobs)),
    );
}
