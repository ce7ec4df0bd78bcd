import type { DirectoryCursor } from '../../indexes/directory-cursor';
import { type Cursor, forkOf } from '../../iteration/iterator';
import { partsOf, type Path, type Paths, type Step } from './paths';
import type { TrieNode } from './trie-node';

interface Level<V> {
  node: TrieNode<V>;
  children: DirectoryCursor<TrieNode<V>> | undefined;
}

/** Visits the entries at and below a path, depth first, each node before its children. */
export class PathCursor<P, V> implements Cursor<P[], V> {
  /** From the node at `start` down to the current one. */
  private readonly levels: Level<V>[] = [];
  /** The steps from the root to the node at `start`, without the first `hidden` ones. */
  private lead: Step<V>[] = [];
  /** The sum of the trie's `version` and `copyCount` when the levels were last checked. */
  private changes = -1;

  /** @param hidden How many leading parts the keys leave out. */
  constructor(
    private readonly paths: Paths<V>,
    private readonly start: Path,
    private readonly hidden: number,
  ) {}

  advance(): boolean {
    const { levels, paths } = this;
    if (this.changes !== paths.version + paths.copyCount && this.resume()) return true;
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      const child = (level.children ??= level.node.children?.cursor())?.step();
      if (child === undefined) levels.pop();
      else if (this.enter(child)) return true;
    }
    return false;
  }

  fork(): PathCursor<P, V> {
    const levels = this.levels.map(({ node, children }) => ({ node, children: children?.fork() }));
    return Object.assign(forkOf(this), { levels });
  }

  /**
   * Restores the position after a write. Returns true if the cursor is now on an unvisited entry.
   */
  private resume(): boolean {
    const { levels, paths } = this;
    const trail: Step<V>[] = [];
    const top = paths.find(paths.root, this.start, trail);
    this.lead = trail.slice(this.hidden);
    this.changes = paths.version + paths.copyCount;
    if (top?.id !== levels[0]?.node.id) {
      levels.length = 0;
      return top !== undefined && this.enter(top);
    }
    // Move each level to the copy of its node, if it was copied, and drop the levels that were
    // deleted.
    let depth = 0;
    let node: TrieNode<V> | undefined = top;
    while (node !== undefined && node.id === levels[depth]?.node.id) {
      node = moveTo(levels[depth++], node);
    }
    levels.length = depth;
    return false;
  }

  private enter(node: TrieNode<V>): boolean {
    this.levels.push({ node, children: undefined });
    return node.hasEntry;
  }

  key(): P[] {
    const { lead, levels } = this;
    const path = new Array<unknown>(levels.length - 1);
    for (let i = 0; i < path.length; i++) path[i] = levels[i].children!.key();
    return (lead.length > 0 ? partsOf(lead).concat(path) : path) as P[];
  }

  value(): V {
    return this.levels[this.levels.length - 1].node.entry as V;
  }
}

/**
 * Points a level at `node`, which is the level's node or a copy of it. Returns the child that the
 * level was visiting, as it is now.
 */
function moveTo<V>(level: Level<V>, node: TrieNode<V>): TrieNode<V> | undefined {
  const { children } = level;
  level.node = node;
  if (children === undefined) return undefined;
  children.directory = node.children!;
  return children.refresh();
}
