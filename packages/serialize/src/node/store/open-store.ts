import { SnapshotError } from '../../format/snapshot-error';
import type { Collections } from '../../snapshot/members';
import { SnapshotLoader } from '../../snapshot/snapshot-loader';
import { type Claim, claims } from '../claims';
import { withUserPath } from '../file-error';
import { loadFile } from '../load-file';
import { asPath, type FilePath, realTarget } from '../paths';
import { readStoreOptions, type StoreOptions, type StoreSettings } from './options';
import { createStore, type Store } from './store';
import { StoreFile } from './store-file';
import { WriteScheduler } from './write-scheduler';

/**
 * Loads a file into the option `into`, and returns a store that saves it there again with the same
 * options. A missing file leaves `into` empty. If opening fails, the file is never written. O(n).
 *
 * After an upgrade, the first write keeps the old file under a name such as `state.tk.v1`. The
 * option `signal` aborts only the opening.
 *
 * @throws `TypeError` if this thread already has a store open on the file.
 */
export async function openStore<T extends Collections<T>>(
  path: FilePath,
  options: StoreOptions<T>,
): Promise<Store<T>> {
  const given = asPath('openStore', path);
  const settings = readStoreOptions(options);
  const file = resolveFile(given);
  const claim = claimFile(given, file);
  try {
    const isUpgrade = await loadOrDiscard(given, settings);
    // A signal that limits start-up, or announces a shutdown, must not cancel the last write.
    const writer = new StoreFile(given, file, { ...settings, signal: undefined }, isUpgrade);
    const scheduler = new WriteScheduler(writer, settings.interval);
    return createStore({ data: settings.into as T, path: given, file, claim, scheduler });
  } catch (error) {
    claims().delete(file);
    throw error;
  }
}

function resolveFile(path: string): string {
  try {
    return realTarget(path, true);
  } catch (error) {
    throw withUserPath(error, path, 'load');
  }
}

function claimFile(path: string, file: string): Claim {
  if (claims().get(file)?.isHeld) {
    throw new TypeError(
      `A store is already open on ${JSON.stringify(path)}, and two would overwrite each other's changes. Share that store, or await its close() first.`,
    );
  }
  const claim = { isHeld: true };
  claims().set(file, claim);
  return claim;
}

/** Fills the option `into`, and returns whether the file was upgraded. */
async function loadOrDiscard(path: string, settings: StoreSettings): Promise<boolean> {
  const { migrate } = settings;
  let isMigrating = false;
  const watched: typeof migrate = (entry, from, name) => {
    isMigrating = true;
    const result = migrate!(entry, from, name);
    isMigrating = false;
    return result;
  };
  const loader = new SnapshotLoader({ ...settings, migrate: migrate && watched });
  try {
    await loadFile(path, loader, settings);
    return loader.isUpgrade;
  } catch (error) {
    // What `migrate` throws is about the program, even if it is a SnapshotError.
    if (isMigrating || !(error instanceof SnapshotError)) throw error;
    // Damage can show as almost any code, but `changed` is a fault of the program, not the file.
    if (settings.discardInvalid && error.code !== 'changed') return false;
    const message = `Cannot open the store ${JSON.stringify(path)}. ${error.message}`;
    throw new SnapshotError(error.code, message, 'cause' in error ? { cause: error.cause } : {});
  }
}
