/*
 * Lets the same code implement both `save` and `saveSync`. That code is a generator, with
 * `yield* wait(call)` in place of `await call`. It runs against a `Disk` whose methods either block
 * or return promises.
 */
import * as fs from 'node:fs';
import * as promises from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { constants, deflateRaw, deflateRawSync } from 'node:zlib';
import { codeOf } from './paths';

type MaybePromise<T> = T | Promise<T>;

/** A generator that computes a `T`. Run it with `runSync` or `run`. */
export type Steps<T = void> = Generator<unknown, T, unknown>;

export function* wait<T>(result: MaybePromise<T>): Steps<T> {
  return (yield result) as T;
}

/** Runs steps that use the blocking disk. */
export function runSync<T>(steps: Steps<T>): T {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value);
  return step.value;
}

export async function run<T>(steps: Steps<T>): Promise<T> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (result) => steps.next(result),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** Runs `steps`. Returns undefined if they fail with one of `codes`, or with any error for 'all'. */
export function* ignoring<T>(
  codes: readonly string[] | 'all',
  steps: () => Steps<T>,
): Steps<T | undefined> {
  try {
    return yield* steps();
  } catch (error) {
    if (codes === 'all' || codes.includes(codeOf(error))) return undefined;
    throw error;
  }
}

/** An open file. These are the methods of Node's `FileHandle`. */
export interface Handle {
  write(
    bytes: Uint8Array,
    offset: number,
    length: number,
    position: number | null,
  ): MaybePromise<{ bytesWritten: number }>;
  chown(uid: number, gid: number): MaybePromise<void>;
  chmod(mode: number): MaybePromise<void>;
  sync(): MaybePromise<void>;
  /** Only the first call has an effect. */
  close(): MaybePromise<void>;
}

export interface Disk {
  open(path: string, flags: string, mode?: number): MaybePromise<Handle>;
  stat(path: string): MaybePromise<fs.Stats>;
  readdir(path: string): MaybePromise<string[]>;
  chown(path: string, uid: number, gid: number): MaybePromise<void>;
  chmod(path: string, mode: number): MaybePromise<void>;
  unlink(path: string): MaybePromise<void>;
  pause(milliseconds: number): MaybePromise<unknown>;
  /** Compresses `bytes` to deflate blocks that end on a byte boundary, so that more can follow. */
  deflate(bytes: Uint8Array): MaybePromise<Uint8Array>;
}

export function asyncDisk(): Disk {
  const { open, stat, readdir, chown, chmod, unlink } = promises;
  const deflate: Disk['deflate'] = (bytes) => promisify(deflateRaw)(bytes, openEnded());
  return { open, stat, readdir, chown, chmod, unlink, pause, deflate };
}

export function blockingDisk(): Disk {
  return {
    open: (path, flags, mode) => blockingHandle(fs.openSync(path, flags, mode)),
    stat: (path) => fs.statSync(path),
    readdir: (path) => fs.readdirSync(path),
    chown: fs.chownSync,
    chmod: fs.chmodSync,
    unlink: fs.unlinkSync,
    pause: (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time),
    deflate: (bytes) => deflateRawSync(bytes, openEnded()),
  };
}

/** Options for `deflate`. The output buffer is large, as each full one costs a thread pool task. */
function openEnded(): object {
  return { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 0x4_0000 };
}

function blockingHandle(descriptor: number): Handle {
  let isOpen = true;
  return {
    write: (...what) => ({ bytesWritten: fs.writeSync(descriptor, ...what) }),
    chown: (uid, gid) => fs.fchownSync(descriptor, uid, gid),
    chmod: (mode) => fs.fchmodSync(descriptor, mode),
    sync: () => fs.fsyncSync(descriptor),
    close() {
      if (!isOpen) return;
      isOpen = false;
      fs.closeSync(descriptor);
    },
  };
}
