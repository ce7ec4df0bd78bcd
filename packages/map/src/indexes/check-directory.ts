import type { DirectoryItem } from './directory';
import type { HashDirectory } from './hash-directory';

/** Throws if a directory breaks an invariant in hash-directory.ts. It is for tests, and takes O(n). */
export function checkDirectory(directory: HashDirectory<DirectoryItem>): void {
  const demand = (isTrue: boolean, what: string): void => {
    if (!isTrue) throw new RangeError(`The directory has a wrong ${what}.`);
  };
  let count = 0;
  let lastId = -1;
  for (let at = 0; at < directory.end; at++) {
    const item = directory.itemAt(at);
    if (item === undefined) continue;
    demand(count++ > 0 || at === directory.first, 'first position');
    demand(item.id > lastId, 'order of ids');
    demand(directory.find(directory.keyAt(at)) === item, 'item for a key');
    demand(directory.positionOf(item) === at, 'position for an item');
    lastId = item.id;
  }
  demand(count === directory.size, 'size');
}
