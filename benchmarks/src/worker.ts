// Runs one task, named on the command line with its arguments as JSON, and prints its figures.
import { moveToQuietCore } from './quiet-core';
import { IS_QUICK } from './suite';
import { SUITES } from './suites';

const [name, args] = process.argv.slice(2);
const task = SUITES.flatMap((suite) => suite.tasks).find((each) => each.name === name);
if (!task) throw new Error(`No task is called ${name}.`);
if (!IS_QUICK) moveToQuietCore();
console.log(JSON.stringify(await task(...(JSON.parse(args) as never[]))));
