import { VALUE } from '../../hash-table';
import { type Bookmark, Bookmarks, type PausableCursor, START } from '../../indexes/bookmarks';
import type { Cursor } from '../../iteration/iterator';
import { ID, NONE, type RecencyList } from './recency-list';

/**
 * Visits the entries from oldest to newest. It skips expired entries, and those that it has already
 * visited: `get` moves an entry to the newest end, so a loop that calls it would never finish.
 */
export class RecencyCursor<K, V> implements Cursor<K, V>, PausableCursor {
  row = START;
  private bookmark: Bookmark | undefined = undefined;
  private readonly bookmarks: Bookmarks;
  private readonly touches: number;
  /**
   * The ids of the visited entries. An array is cheaper than the set `seen`, which replaces it only
   * once the list has been reordered.
   */
  private visited: number[] = [];
  private seen: Set<number> | undefined = undefined;

  constructor(private readonly list: RecencyList) {
    this.touches = list.touches;
    this.bookmarks = list.bookmarks ??= new Bookmarks();
  }

  advance(): boolean {
    const { list } = this;
    this.resume();
    if (this.touches !== list.touches) this.seen ??= new Set(this.visited.splice(0));
    do this.row = list.liveAfter(this.row);
    while (this.row !== NONE && !this.isNew());
    if (this.row === NONE) list.reader = undefined;
    return this.row !== NONE;
  }

  /** Marks the current entry as visited, and returns true if it was not marked before. */
  private isNew(): boolean {
    const { list, row, seen } = this;
    const id = (list.table.get(row, ID) as number | undefined) ?? ++list.lastId;
    list.table.set(row, ID, id);
    if (seen?.has(id)) return false;
    if (seen) seen.add(id);
    else this.visited.push(id);
    return true;
  }

  fork(): RecencyCursor<K, V> {
    this.resume();
    const seen = new Set(this.seen ?? this.visited);
    return Object.assign(new RecencyCursor<K, V>(this.list), { row: this.row, seen });
  }

  pause(): void {
    this.bookmark = this.bookmarks.leave(this.row);
    this.list.reader = undefined;
  }

  private resume(): void {
    const { list, bookmark } = this;
    if (list.reader === this) return;
    list.reader?.pause();
    if (bookmark) this.row = this.bookmarks.take(bookmark);
    this.bookmark = undefined;
    list.reader = this;
  }

  key(): K {
    return this.list.table.keyAt(this.row) as K;
  }

  value(): V {
    return this.list.table.get(this.row, VALUE) as V;
  }
}
