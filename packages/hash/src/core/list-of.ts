/**
 * Returns its arguments as an array. Use it in place of an array literal to avoid V8's
 * allocation-site pretenuring: once a program has kept the arrays from one `[...map]`, V8 would
 * allocate all later arrays of that literal in the old generation, and iteration would be ten times
 * slower. Rest parameters have no allocation site.
 */
export function listOf(...items: unknown[]): unknown[] {
  return items;
}
