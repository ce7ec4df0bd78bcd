// Each build loads and makes snapshots where TextEncoder and TextDecoder are missing: under the real
// jest-environment-jsdom, and in a Node whose globals have been deleted.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check, emptyFolder, ROOT, run } from './harness/run.mjs';

const JEST = join(ROOT, 'node_modules', 'jest', 'bin', 'jest.js');
const JSDOM = createRequire(import.meta.url).resolve('jest-environment-jsdom');

/** For each build, the files that export the collections and the snapshots, with no extension. */
const BUILDS = {
  tuplekey: ['dist/index', 'dist/index'],
  'tuplekey for browsers': ['dist/browser/index', 'dist/browser/index'],
  'the scoped packages': ['packages/map/dist/index', 'packages/serialize/dist/index'],
};

const ROUND_TRIP = `
  if (globalThis.TextEncoder || globalThis.TextDecoder) throw new Error('The globals are there.');
  const text = 'aé語😀'.repeat(100);
  const map = new HashMap([[['é', 1], { text, list: [text] }], [[text, 2], null]]);
  if (!deserialize(serialize(map)).equals(map)) throw new Error('The map changed.');`;

function program(files, extension, load) {
  const [map, snapshots] = files.map((file) => load(join(ROOT, file + extension)));
  return `const { HashMap } = ${map}; const { deserialize, serialize } = ${snapshots}; ${ROUND_TRIP}`;
}

const required = (path) => `require(${JSON.stringify(path)})`;
const imported = (path) => `await import(${JSON.stringify(pathToFileURL(path))})`;

for (const [title, files] of Object.entries(BUILDS)) {
  const sources = { cjs: program(files, '.cjs', required), mjs: program(files, '.mjs', imported) };
  await check(`${title}: require and import under jest-environment-jsdom`, () => {
    const project = emptyFolder();
    const jest = { testEnvironment: JSDOM, transform: {}, testRegex: 'test\\.[cm]js$' };
    writeFileSync(join(project, 'package.json'), JSON.stringify({ jest }));
    for (const [extension, source] of Object.entries(sources)) {
      // jest imports by path, not by URL.
      const body = source.replaceAll('file://', '');
      writeFileSync(join(project, `a.test.${extension}`), `test('it', async () => { ${body} });`);
    }
    run(project, process.execPath, '--experimental-vm-modules', JEST, '--runInBand');
  });
  await check(`${title}: require and import in Node without the two globals`, () => {
    const prelude = 'delete globalThis.TextEncoder; delete globalThis.TextDecoder;';
    run(ROOT, process.execPath, '--input-type=commonjs', '--eval', prelude + sources.cjs);
    run(ROOT, process.execPath, '--input-type=module', '--eval', prelude + sources.mjs);
  });
}
