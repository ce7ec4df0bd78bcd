import { runProgram } from './program';

// The engine counts each block of code that runs. Built-in methods that scan a whole array run no
// counted block, so they are wrapped to add the array's length to the count.
const COUNT_WORK = `
  import { Session } from 'node:inspector/promises';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const library = await import('tuplekey');
  const times = (length, make) => Array.from({ length }, (_, i) => make(i));

  let walked = 0;
  for (const name of ['concat', 'includes', 'indexOf', 'shift', 'splice', 'unshift']) {
    const method = Array.prototype[name];
    Array.prototype[name] = function (...args) {
      walked += this.length;
      return method.apply(this, args);
    };
  }
  async function workSinceLast() {
    let work = walked;
    for (const { url, functions } of (await session.post('Profiler.takePreciseCoverage')).result) {
      if (url.startsWith('node:')) continue;
      for (const { ranges } of functions) for (const { count } of ranges) work += count;
    }
    walked = 0;
    return work;
  }`;

const SIZES = [500, 8000];

/**
 * How many times more work each of n steps takes when n is 16 times as large: near 1 for O(1), and
 * near 16 for O(n). `setUp` and `steps` are source text that sees `n`, `library` and `times`. The
 * steps must return `n`, to show that they did their job.
 */
export function growthOfWork(setUp: string, steps: string): number {
  const runs = runProgram(
    `${COUNT_WORK}
    const runs = [];
    for (const n of ${JSON.stringify(SIZES)}) {
      ${setUp}
      await workSinceLast();
      const done = (() => { ${steps} })();
      runs.push({ done, work: (await workSinceLast()) / n });
    }
    console.log(JSON.stringify(runs));`,
    ['--no-opt', '--disallow-code-generation-from-strings'],
  );
  expect(runs.map(({ done }) => done)).toEqual(SIZES);
  return runs[1].work / runs[0].work;
}
