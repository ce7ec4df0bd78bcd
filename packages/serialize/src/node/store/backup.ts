import { closeSync, existsSync, fstatSync, openSync } from 'node:fs';
import { FrameReader } from '../../format/frames';
import { SnapshotError } from '../../format/snapshot-error';
import { HeaderReader } from '../../snapshot/header';
import type { Settings } from '../../snapshot/options';
import { withUserPath } from '../file-error';
import { unpackedSync } from '../gunzip';
import { rawBuffers } from '../read-file';
import { type Contents, SaveJob } from '../save-job';
import { saveNow } from '../save-queue';

/**
 * Copies `file` to `file.vN` if its version N is lower than the option `version`. The version is
 * read again, because another process may have upgraded the file since it was loaded, and the new
 * file must not replace the backup of the old one.
 */
export function backUpOlderVersion(file: string, settings: Settings): void {
  if (!existsSync(file)) return;
  const descriptor = openSync(file, 'r');
  try {
    const version = versionOf(descriptor, settings);
    if (version !== undefined && version < settings.version!) {
      copy(descriptor, `${file}.v${version}`, settings);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Returns the application's version of a snapshot, or undefined if its header is not readable. */
function versionOf(descriptor: number, { limits }: Settings): number | undefined {
  const frames = new FrameReader(limits);
  const headerReader = new HeaderReader(limits);
  try {
    for (const buffer of unpackedSync(rawBuffers(descriptor, 0), limits)) {
      for (const payload of frames.payloads(buffer)) {
        const header = headerReader.read(payload, frames.version);
        if (header) return header.version;
      }
    }
  } catch (error) {
    if (!(error instanceof SnapshotError)) throw error;
  }
  return undefined;
}

function copy(descriptor: number, backup: string, settings: Settings): void {
  // The copy has no signature to overwrite at the end, so an empty buffer stands in for one.
  const signature = new Uint8Array(0);
  const contents: Contents = {
    *buffers() {
      yield signature;
      yield* rawBuffers(descriptor, 0);
    },
    signature: () => signature,
  };
  const asStored = { ...settings, compress: false };
  try {
    saveNow(backup, new SaveJob(new Map(), asStored, contents, fstatSync(descriptor)));
  } catch (error) {
    throw withUserPath(error, backup, 'save');
  }
}
