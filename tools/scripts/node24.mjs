// Prints the path of a Node 24, which it fetches from npm on first use.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const { platform, arch } = process;
const system = platform === 'win32' ? 'win' : platform;
const name = `node-${system === 'darwin' && arch === 'arm64' ? 'bin-' : ''}${system}-${arch}`;
const home = fileURLToPath(new URL('../../node_modules/.cache/node24', import.meta.url));
const node = join(home, 'node_modules', name, 'bin', system === 'win' ? 'node.exe' : 'node');

if (!existsSync(node)) {
  execSync(`npm install --ignore-scripts --loglevel=error --prefix "${home}" ${name}@24`, {
    stdio: ['ignore', 2, 2],
  });
}
console.log(node);
