import { byFile } from './save-queue';

/**
 * A store's hold on its file. Every loaded copy of the library sees these objects, so do not rename
 * their members.
 */
export interface Claim {
  /** False after a failed `close`, which may be repeated until another store claims the file. */
  isHeld: boolean;
  /** Resolves once the store's writes that are due have ended. It is undefined during opening. */
  writesEnded?: (() => Promise<unknown>) | undefined;
}

/** The latest claim on each file in this thread. */
export function claims(): Map<string, Claim> {
  return byFile('tuplekey.stores');
}
