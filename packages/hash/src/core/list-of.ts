/**
 * An array of the arguments. The engine watches where an array literal is written: once a program
 * has kept the arrays of one `[...map]`, it would put all later ones in the old generation, and
 * iteration would be ten times slower. Rest parameters are not watched.
 */
export function listOf(...items: unknown[]): unknown[] {
  return items;
}
