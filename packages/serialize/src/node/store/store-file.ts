import { dirname } from 'node:path';
import { show } from '@tuplekey/hash/internal';
import { describe, printEssentials } from '../../schema/description';
import type { Source } from '../../schema/kinds';
import { type Members, membersOf } from '../../snapshot/members';
import type { Settings } from '../../snapshot/options';
import { SnapshotWriter } from '../../snapshot/snapshot-writer';
import { blockingDisk, runSync } from '../disk';
import { withUserPath } from '../file-error';
import { makeFolder } from '../replace-file';
import { SaveJob } from '../save-job';
import { enqueueSave, saveNow } from '../save-queue';
import { backUpOlderVersion } from './backup';
import type { StateWriter } from './write-scheduler';

/** For each name, what loading compares with the option `into`: the kind, comparers and options. */
type Schema = ReadonlyMap<string | undefined, string>;

/** Writes the collections of a store to its file. */
export class StoreFile implements StateWriter {
  private readonly schema: Schema;

  /**
   * @param path The path as the user gave it, for error messages.
   * @param file The absolute path, with links resolved.
   * @param needsBackup Whether the file still has the version from before an upgrade.
   */
  constructor(
    readonly path: string,
    private readonly file: string,
    private readonly settings: Settings,
    private needsBackup: boolean,
  ) {
    this.schema = schemaOf(this.members());
  }

  async write(): Promise<void> {
    const job = this.prepare();
    try {
      await enqueueSave(this.file, job);
    } catch (error) {
      throw job.explain(error, this.path);
    }
  }

  writeSync(): void {
    const job = this.prepare();
    try {
      saveNow(this.file, job);
    } catch (error) {
      throw job.explain(error, this.path);
    }
  }

  /** Reads the fields of `data` anew, because the program may have assigned a new collection. */
  private members(): Members {
    return membersOf(this.settings.into, 'The data of a store must be');
  }

  /** Encodes the whole state in one go, so that it is the state of one moment. */
  private prepare(): SaveJob {
    const { settings } = this;
    const members = this.members();
    const writer = new SnapshotWriter(members, settings, settings.onProgress !== undefined);
    checkSchema(schemaOf(members), this.schema);
    const buffers = [...writer.buffers()];
    const signature = (buffers[0] = writer.signature());
    try {
      runSync(makeFolder(blockingDisk(), dirname(this.file)));
    } catch (error) {
      throw withUserPath(error, this.path, 'save');
    }
    if (this.needsBackup) backUpOlderVersion(this.file, settings);
    this.needsBackup = false;
    return new SaveJob(members, settings, { buffers: () => buffers, signature: () => signature });
  }
}

function schemaOf(members: Members): Schema {
  const print = (member: object): string => printEssentials(describe(member as Source, new Map()));
  return new Map(Array.from(members, ([name, member]) => [name, print(member)]));
}

/** Refuses to write a file that the same program could not open again. */
function checkSchema(now: Schema, opened: Schema): void {
  const print = (text: string | undefined): string => (text ? `a ${text}` : 'absent');
  for (const name of [...opened.keys(), ...now.keys()]) {
    if (now.get(name) === opened.get(name)) continue;
    throw new TypeError(
      `Cannot save the store: ${show(name)} was ${print(opened.get(name))} in the option into, but is now ${print(now.get(name))}, so the file would not open again. Undo that change to data.`,
    );
  }
}
