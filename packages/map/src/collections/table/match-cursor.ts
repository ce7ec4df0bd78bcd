import { isObject, isPlainObject, listOf } from '@tuplekey/hash/internal';
import { checkUnchanged } from '../../arguments/callbacks';
import { type HashTable, TableCursor, sharedKeyAt } from '../../hash-table';
import { type Chains, NONE } from '../../indexes/chains';
import { type CollectionIterator, CursorIterator, ENTRIES } from '../../iteration/iterator';
import { itemAt } from '../../keys/key-parts';
import { indexedPattern, type KeyTest, readQuery } from '../../keys/query';
import type { Queries } from './queries';

/** Visits the rows that match a pattern, even if their chain is dropped and made again meanwhile. */
class MatchCursor extends TableCursor<unknown, unknown> {
  /** The table's version when `upcoming` was found. */
  private version = -1;
  private chains: Chains | undefined = undefined;
  private upcoming = NONE;

  /** @param pattern A private copy, with no `partial`. */
  constructor(
    table: HashTable,
    private readonly queries: Queries,
    private readonly pattern: unknown,
  ) {
    super(table);
  }

  override advance(): boolean {
    if (this.version !== this.rows.version) this.query();
    const row = (this.row = this.upcoming);
    if (row === NONE) return false;
    this.next = row + 1;
    this.upcoming = this.chains!.after(row);
    return true;
  }

  /** Finds the next row. The first call must come at once, so that an invalid pattern throws. */
  query(): this {
    const index = this.queries.indexOf(this.pattern);
    const chain = index?.find(this.pattern);
    this.catchUp();
    this.chains = index?.chains;
    this.upcoming = chain ? this.chains!.rowFrom(chain, this.next) : NONE;
    this.version = this.rows.version;
    return this;
  }
}

/** Visits only the matching rows whose keys also pass some tests. */
class TestingCursor extends MatchCursor {
  constructor(
    private readonly source: HashTable,
    queries: Queries,
    pattern: unknown,
    private readonly tests: readonly KeyTest[],
  ) {
    super(source, queries, pattern);
  }

  override advance(): boolean {
    const { source, tests } = this;
    while (super.advance()) {
      const { version } = source;
      const key = sharedKeyAt(source, this.row);
      const passes = tests.every((test) => test(key));
      checkUnchanged(version, source.version);
      if (passes) return true;
    }
    return false;
  }
}

/** Returns a cursor over the rows that match `pattern`. Later changes to it have no effect. */
export function cursorOver(table: HashTable, queries: Queries, pattern: unknown): MatchCursor {
  const flat = flatCopyOf(pattern);
  return (
    flat ? new MatchCursor(table, queries, flat) : deepCursor(table, queries, pattern)
  ).query();
}

/** Returns a copy of a pattern that holds only primitives, or undefined for any other. */
function flatCopyOf(pattern: unknown): object | undefined {
  if (!Array.isArray(pattern)) {
    const copy = isPlainObject(pattern) ? { ...pattern } : undefined;
    return copy && !Object.values(copy).some(isObject) ? copy : undefined;
  }
  const { length } = pattern;
  if (length !== 1 && length !== 2) {
    const copy = pattern.constructor === Array ? pattern.slice() : undefined;
    return copy?.some(isObject) ? undefined : copy;
  }
  const first = itemAt(pattern, 0);
  const last = length === 1 ? first : itemAt(pattern, 1);
  if (isObject(first) || isObject(last)) return undefined;
  return length === 1 ? listOf(first) : listOf(first, last);
}

function deepCursor(table: HashTable, queries: Queries, pattern: unknown): MatchCursor {
  const query = readQuery(queries.parts, pattern);
  const copy = indexedPattern(queries.parts, query);
  return query.tests.length === 0
    ? new MatchCursor(table, queries, copy)
    : new TestingCursor(table, queries, copy, query.tests);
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

export function iterateMatches<T>(
  table: HashTable,
  queries: Queries,
  pattern: unknown,
): CollectionIterator<T> {
  return new MatchIterator('Table', cursorOver(table, queries, pattern), ENTRIES) as never;
}
