import { Hidden } from '../base/hidden';
import { checkTable } from '../hash-table/check-table';
import { HashTable } from '../hash-table/hash-table';
import { checkDirectory } from '../indexes/check-directory';
import { HashDirectory } from '../indexes/hash-directory';
import { checkTree } from '../tree/check-tree';
import { CountedTree } from '../tree/counted-tree';

/**
 * Runs the consistency check of every table, tree and directory inside a collection, and returns
 * their number. A directory and its table count as one.
 */
export function checkWhole(collection): number {
  const seen = new Set([collection]);
  let checked = 0;
  for (const item of seen) {
    if (item instanceof HashTable) checkTable(item);
    if (item instanceof CountedTree) checkTree(item);
    if (item instanceof HashTable || item instanceof CountedTree) checked++;
    if (item instanceof HashDirectory) {
      checkDirectory(item);
      if (item['table'] === undefined) checked++;
    }
    for (const inner of insideOf(item)) {
      if (typeof inner === 'object' && inner !== null && !ArrayBuffer.isView(inner)) {
        seen.add(inner);
      }
    }
  }
  return checked;
}

function insideOf(item) {
  if (item instanceof Hidden) return [item.value];
  if (Array.isArray(item) || item instanceof Map) return item.values();
  return Reflect.ownKeys(item).map((name) => Object.getOwnPropertyDescriptor(item, name).value);
}
