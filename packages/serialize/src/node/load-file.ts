import type { Settings } from '../snapshot/options';
import type { SnapshotLoader } from '../snapshot/snapshot-loader';
import { unlessAborted } from '../snapshot/waiting';
import { claims } from './claims';
import { realTarget } from './paths';
import { withFileBuffers } from './read-file';
import { savesEnded } from './save-queue';

/** Reads the file at `path` with `loader`, after this thread's earlier saves to it have ended. */
export async function loadFile(
  path: string,
  loader: SnapshotLoader,
  { signal, allowMissing, into }: Settings,
): Promise<unknown> {
  // Reserve `into` now, because it is just as incomplete before the first byte has been read.
  const release = loader.reserve();
  try {
    await unlessAborted(earlierSaves(path), signal);
    return await withFileBuffers(
      path,
      (buffers, size) => loader.readStream(buffers, size),
      allowMissing ? into : undefined,
    );
  } finally {
    release();
  }
}

function earlierSaves(path: string): Promise<unknown> | undefined {
  let file: string;
  try {
    file = realTarget(path, true);
  } catch {
    // Nothing can be saved to this path. If it cannot be read either, opening it reports why.
    return undefined;
  }
  return Promise.all([savesEnded(file), claims().get(file)?.writesEnded?.()]);
}
