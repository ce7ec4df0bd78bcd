import { type Command, parseCommand, USAGE } from './command-line';
import { type Job, node24, runJobs } from './jobs';
import { summary } from './report/console';
import type { Run } from './results';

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

const { action, nodes, jobs } = readCommand();
if (action === 'help') console.log(USAGE);
else for (const node of nodes ?? [node24()]) measure(node, jobs);
