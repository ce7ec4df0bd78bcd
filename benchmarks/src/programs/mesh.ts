import { permutation } from '../keys/random';
import type { Program } from './program';

type Triangle = readonly [number, number, number];

const SIDE = 90;

/**
 * Splits each triangle of a mesh in four. Neighbours name their shared edge in opposite directions,
 * and must get the same midpoint. The answer sums the midpoints' numbers.
 */
export const mesh: Program<readonly Triangle[]> = {
  about: 'Subdivide a mesh, whose edges have no direction',
  input: () =>
    permutation(SIDE * SIDE, 4).flatMap((square): Triangle[] => {
      const corner = square + Math.floor(square / SIDE);
      const below = corner + SIDE + 1;
      return [
        [corner, corner + 1, below],
        [corner + 1, below + 1, below],
      ];
    }),

  withTuplekey: (triangles, { HashMap, number, unordered }) => {
    const midpoints = new HashMap<number[], number>({ comparer: unordered(number) });
    const midpoint = (a: number, b: number): number =>
      midpoints.getOrInsert([a, b], midpoints.size);
    let total = 0;
    for (const [a, b, c] of triangles) total += midpoint(a, b) + midpoint(b, c) + midpoint(c, a);
    return total;
  },

  withStrings: (triangles) => {
    const midpoints = new Map<string, number>();
    const midpoint = (a: number, b: number): number => {
      const key = a < b ? `${a},${b}` : `${b},${a}`;
      let vertex = midpoints.get(key);
      if (vertex === undefined) midpoints.set(key, (vertex = midpoints.size));
      return vertex;
    };
    let total = 0;
    for (const [a, b, c] of triangles) total += midpoint(a, b) + midpoint(b, c) + midpoint(c, a);
    return total;
  },
};
