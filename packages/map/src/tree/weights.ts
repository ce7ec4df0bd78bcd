// Positions in a tree whose items have weights. An item of weight w takes w positions, as a key of a
// sorted index does for its w records. An item must weigh 0 when it is inserted or removed.
import type { BTreeNode, CountedTree, Place } from './counted-tree';

/** Records that the weight of an item in `leaf` has changed. */
export function addWeight(leaf: BTreeNode, change: number): void {
  for (let node: BTreeNode | undefined = leaf; node !== undefined; node = node.parent) {
    node.weight += change;
  }
}

/** Returns the total weight of the items before a place. */
export function positionOf(tree: CountedTree, { leaf, row }: Place): number {
  let position = tree.weightBefore(leaf, row);
  for (let node = leaf; node.parent !== undefined; node = node.parent) {
    position += tree.weightBefore(node.parent, node.parentRow);
  }
  return position;
}

/**
 * Returns the place of the item that takes a position, and how many of the item's positions come
 * before that one. The position must be less than the root's weight.
 */
export function placeOfPosition(tree: CountedTree, position: number): Place & { within: number } {
  for (let node = tree.root; ;) {
    let row = 0;
    for (let weight; position >= (weight = tree.weightAt(node, row)); row++) position -= weight;
    if (node.children === undefined) return { leaf: node, row, within: position };
    node = node.children[row];
  }
}
