import type { CountedTree, BTreeNode } from './counted-tree';

/**
 * Throws if the tree breaks an invariant listed in counted-tree.ts. It is for tests, and takes
 * O(n).
 */
export function checkTree(tree: CountedTree): void {
  const { root, size, stride, keyCell, minRows, maxRows } = tree;
  const leafDepths = new Set<number>();
  const demand = (isTrue: boolean, what: string): void => {
    if (!isTrue) throw new RangeError(`The tree has a wrong ${what}.`);
  };
  const count = (node: BTreeNode, depth: number): number => {
    const { cells, rows, counts, children } = node;
    const fewest = node !== root ? minRows : counts ? 2 : 0;
    demand(rows >= fewest && rows <= maxRows, 'number of rows');
    demand(cells.length === rows * stride && (counts?.length ?? rows) === rows, 'list length');
    demand(children?.length === counts?.length, 'number of children');
    demand(node.weight === (tree.weightOf ? tree.weightBefore(node, rows) : 0), 'weight');
    if (!counts) {
      demand(leafDepths.add(depth).size === 1, 'leaf depth');
      return rows;
    }
    counts.forEach((items, row) => {
      const child = children![row];
      demand(child.parent === node && child.parentRow === row, 'parent or parentRow');
      demand(count(child, depth + 1) === items, 'count');
      for (let i = keyCell; i < stride; i++) {
        demand(Object.is(cells[row * stride + i], child.cells[i]), 'first key');
      }
    });
    return counts.reduce((sum, items) => sum + items);
  };
  demand(root.parent === undefined, 'root');
  demand(count(root, 0) === size, 'size');
}
