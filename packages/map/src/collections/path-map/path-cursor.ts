import { type Cursor, forkOf } from '../../support/iterator';
import type { TrieNode } from './trie';
import { TableCursor } from '../../hash-table/table-cursor';
import type { Path, Paths } from './paths';

interface Level<V> {
  readonly node: TrieNode<V>;
  children: Cursor<unknown, TrieNode<V>> | undefined;
}

/** Walks the entries at and below a path, depth first, each node before its children. */
export class PathCursor<P, V> implements Cursor<P[], V> {
  /** From the node at `start` down to the current one. */
  private readonly levels: Level<V>[] = [];
  private version = -1;

  /** @param hidden How many leading parts the keys leave out. */
  constructor(
    private readonly paths: Paths<V>,
    private readonly start: Path,
    private readonly hidden: number,
  ) {}

  advance(): boolean {
    const { levels, paths } = this;
    if (this.version !== paths.version && this.resume()) return true;
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      const table = level.node.children?.table;
      level.children ??= table && new TableCursor(table);
      if (!level.children?.advance()) levels.pop();
      else if (this.enter(level.children.value())) return true;
    }
    return false;
  }

  fork(): PathCursor<P, V> {
    const levels = this.levels.map(({ node, children }) => ({ node, children: children?.fork() }));
    return Object.assign(forkOf(this), { levels });
  }

  /** Leaves any branch that was cut off. Says whether that put the cursor on a new entry. */
  private resume(): boolean {
    const { levels, paths } = this;
    const top = paths.find(paths.root, this.start);
    this.version = paths.version;
    if (top !== levels[0]?.node) {
      levels.length = 0;
      return top !== undefined && this.enter(top);
    }
    const cut = levels.findIndex(({ node }) => !node.isAttached);
    if (cut >= 0) levels.length = cut;
    return false;
  }

  private enter(node: TrieNode<V>): boolean {
    this.levels.push({ node, children: undefined });
    return node.hasEntry;
  }

  private get node(): TrieNode<V> {
    return this.levels[this.levels.length - 1].node;
  }

  key(): P[] {
    const length = this.start.length - this.hidden + this.levels.length - 1;
    return this.paths.pathTo(this.node, length) as P[];
  }

  value(): V {
    return this.node.entry as V;
  }
}
