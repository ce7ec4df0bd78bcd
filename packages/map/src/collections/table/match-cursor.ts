import { listOf } from '@tuplekey/hash/internal';
import { type HashTable, TableCursor } from '../../hash-table';
import { type Chains, NONE } from '../../indexes/chains';
import { type CollectionIterator, CursorIterator, ENTRIES } from '../../iteration/iterator';
import type { Queries } from './queries';

/** Visits the rows that match a pattern, even if their chain is dropped and made again meanwhile. */
class MatchCursor extends TableCursor<unknown, unknown> {
  /** The table's version when `upcoming` was found. */
  private version = -1;
  private chains: Chains | undefined = undefined;
  private upcoming = NONE;

  /** @param pattern A private copy. */
  constructor(
    table: HashTable,
    private readonly queries: Queries,
    private readonly pattern: unknown,
  ) {
    super(table);
    this.query();
  }

  override advance(): boolean {
    if (this.version !== this.rows.version) this.query();
    const row = (this.row = this.upcoming);
    if (row === NONE) return false;
    this.next = row + 1;
    this.upcoming = this.chains!.after(row);
    return true;
  }

  private query(): void {
    const index = this.queries.indexOf(this.pattern);
    const chain = index?.find(this.pattern);
    this.catchUp();
    this.chains = index?.chains;
    this.upcoming = chain ? this.chains!.rowFrom(chain, this.next) : NONE;
    this.version = this.rows.version;
  }
}

/** Has its own `next`, so that V8 can inline the cursor's methods. */
class MatchIterator extends CursorIterator<MatchCursor> {
  override next(): IteratorResult<unknown, undefined> {
    const { cursor } = this;
    const done = cursor === undefined || !cursor.advance();
    const value = done ? this.end() : listOf(cursor.key(), cursor.value());
    return { value, done } as IteratorResult<unknown, undefined>;
  }
}

/** Iterates the entries that match `pattern`, which must be a private copy. */
export function iterateMatches<T>(
  table: HashTable,
  queries: Queries,
  pattern: unknown,
): CollectionIterator<T> {
  return new MatchIterator('Table', new MatchCursor(table, queries, pattern), ENTRIES) as never;
}
