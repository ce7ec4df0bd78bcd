import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { keyToString } from '..';

const HOME = join(__dirname, '../..');

test('JSON keys have the same strings as in another implementation of RFC 8785', () => {
  const values = fc.sample(fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 }), 1000);
  values.push(...fc.sample(fc.jsonValue({ maxDepth: 4 }), 1000));
  // It is an ES module, which jest cannot load.
  const source = `import canonicalize from 'canonicalize';
    import { readFileSync } from 'node:fs';
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map((x) => canonicalize(x))));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', source], {
    cwd: HOME,
    input: JSON.stringify(values),
    encoding: 'utf8',
  });
  expect(values.map((value) => keyToString(value))).toEqual(JSON.parse(output));
});
