// The ways to answer `distinct`, from the cheapest to the most general.
import { checkUnchanged } from '../../arguments/callbacks';
import { newTable } from '../../hash-table';
import { NONE } from '../../indexes/chains';
import { type PartName, partOf } from '../../keys/key-parts';
import { readQuery } from '../../keys/query';
import type { PartIndex } from './part-index';
import { NEEDS_TEST, type Queries } from './queries';
import { firstRowsOf } from './subgroups';
import { matchingRows } from './tested';

/** Returns the distinct values of `part` among the matching keys, in order of first appearance. */
export function distinctParts(queries: Queries, part: PartName, pattern: unknown): unknown[] {
  const index = pattern === undefined ? undefined : queries.indexOf(pattern);
  if (index === NEEDS_TEST) return byTesting(queries, part, pattern);
  if (index === undefined || !queries.isLastPart(index.given, part)) {
    const values: unknown[] = [];
    for (const row of firstRows(queries, index, part, pattern)) {
      values.push(queries.partAt(row, part));
    }
    return values;
  }
  // The pattern gives all the other parts, so no two matches can share this one.
  const chain = index.find(pattern);
  const values = new Array<unknown>(chain?.size ?? 0);
  for (let i = 0, row = chain?.first ?? NONE; i < values.length; row = index.chains.after(row)) {
    values[i++] = queries.partAt(row, part);
  }
  return values;
}

/** For each value of `part` among the matching keys, returns the first row that has it. */
function firstRows(
  queries: Queries,
  index: PartIndex | undefined,
  part: PartName,
  pattern: unknown,
): number[] {
  const { table } = queries;
  const { version } = table;
  const known = index?.needed.length === 0 && queries.knownSubgroups(index.chains, part);
  if (known) {
    const chain = index.find(pattern);
    checkUnchanged(version, table.version);
    return known.firstRowsWithin(chain);
  }
  const { given, wildcards } =
    pattern === undefined ? { given: [], wildcards: [] } : readQuery(queries.parts, pattern);
  const names = (given as PartName[]).includes(part) ? given : [...given, part].sort(byName);
  const others = wildcards.filter((name) => name !== part);
  const inner = queries.indexFor(names, others);
  const outer = given.length === 0 ? undefined : inner && queries.indexFor(given, others);
  const chain = outer?.find(pattern);
  checkUnchanged(version, table.version);
  if (inner && given.length === 0) return firstRowsOf(inner.chains);
  return chain
    ? queries.subgroupsOf(outer!.chains, inner!.chains, part).firstRowsWithin(chain)
    : [];
}

/** The order of `namesIn`, so that one set of parts has one index. */
function byName(a: PartName, b: PartName): number {
  return a < b ? -1 : 1;
}

/** For a pattern with a `partial`, whose matches no index holds. */
function byTesting(queries: Queries, part: PartName, pattern: unknown): unknown[] {
  const { table } = queries;
  const rows = matchingRows(table, queries, pattern);
  const { version } = table;
  const seen = newTable(queries.parts.comparerOf(part), 1, 0);
  const values: unknown[] = [];
  for (const row of rows) {
    const key = table.keyAt(row);
    if (queries.parts.has(key, part)) seen.obtain(partOf(key, part));
    if (seen.size > values.length) values.push(partOf(key, part));
    checkUnchanged(version, table.version);
  }
  return values;
}
