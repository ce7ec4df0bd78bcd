/*
 * Names temporary files, and removes those that a killed process left behind. A name says who is
 * writing the file:
 *
 *   .tuplekey-HOST-PID-RANDOM.tmp
 *
 * HOST stands for the machine or container in which PID is a valid process id.
 */
import { randomBytes } from 'node:crypto';
import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { crc32 } from '../format/crc32';
import { type Disk, ignoring, type Steps, wait } from './disk';
import { codeOf } from './paths';

const NAME = /^\.tuplekey-([\da-f]+)-(\d+)-[\da-f]+\.tmp$/;

/** A process on another host cannot be looked up, so its file must be untouched for this long. */
const FOREIGN_AGE_MS = 24 * 60 * 60 * 1000;
/** Some file systems round the time of a file down by this much. */
const TIME_PRECISION_MS = 2000;

/** Listing a folder with more entries takes longer than a save, so it is done once per period. */
const LARGE_FOLDER = 1000;
const LARGE_FOLDER_PERIOD_MS = 60_000;
/** For each large folder, when it was last listed. */
const listedAt = /* @__PURE__ */ new Map<string, number>();

let host: string | undefined;

function thisHost(): string {
  return (host ??= identifyHost() ?? randomBytes(4).toString('hex'));
}

/** Returns undefined if the runtime does not tell. Every other process then counts as foreign. */
function identifyHost(): string | undefined {
  // Deno would prompt for permission to read the host name, and to look up a process.
  if ('Deno' in globalThis) return undefined;
  try {
    // Containers can share a host name, and still number their processes separately.
    const namespace = process.platform === 'linux' ? readlinkSync('/proc/self/ns/pid') : '';
    return crc32(Buffer.from(hostname() + namespace), 0).toString(16);
  } catch {
    return undefined;
  }
}

export function temporaryPath(folder: string): string {
  const random = randomBytes(8).toString('hex');
  return join(folder, `.tuplekey-${thisHost()}-${process.pid}-${random}.tmp`);
}

/** Removes the temporary files in `folder` whose writers have ended. It never throws. */
export function* removeAbandoned(disk: Disk, folder: string): Steps {
  if (Date.now() - (listedAt.get(folder) ?? -Infinity) < LARGE_FOLDER_PERIOD_MS) return;
  const names = (yield* ignoring('all', () => wait(disk.readdir(folder)))) ?? [];
  if (names.length > LARGE_FOLDER) listedAt.set(folder, Date.now());
  else listedAt.delete(folder);
  for (const name of names) {
    const match = NAME.exec(name);
    if (match === null) continue;
    const path = join(folder, name);
    yield* ignoring('all', function* () {
      const { mtimeMs } = yield* wait(disk.stat(path));
      if (hasEnded(match[1], Number(match[2]), Date.now() - mtimeMs)) {
        yield* wait(disk.unlink(path));
      }
    });
  }
}

/** Whether the process that last wrote to a file `age` milliseconds ago has ended. */
function hasEnded(itsHost: string, pid: number, age: number): boolean {
  if (itsHost !== thisHost()) return age > FOREIGN_AGE_MS;
  // The writer is a thread of this process, or had the same id, as in a restarted container.
  if (pid === process.pid) return age > process.uptime() * 1000 + TIME_PRECISION_MS;
  try {
    // Signal 0 only tests whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
