import { randomInts, times } from '../keys/random';
import type { Program } from './program';

type Piece = readonly { readonly x: number; readonly y: number }[];

/** Each piece becomes a set of its five cells. The answer counts the cells that touch. */
export const tinySets: Program<readonly Piece[]> = {
  about: 'Build and query 10,000 sets of five cells',
  input() {
    const random = randomInts();
    return times(10_000, () => {
      let [x, y] = [random(100), random(100)];
      return times(5, () => (random(2) === 0 ? { x: ++x, y } : { x, y: ++y }));
    });
  },

  withTuplekey: (pieces, { HashSet }) => {
    const sets = pieces.map((piece) => {
      const cells = new HashSet<[number, number]>();
      for (const { x, y } of piece) cells.add([x, y]);
      return cells;
    });
    let touching = 0;
    pieces.forEach((piece, i) => {
      for (const { x, y } of piece) if (sets[i].has([x + 1, y])) touching++;
    });
    return touching;
  },

  withStrings: (pieces) => {
    const sets = pieces.map((piece) => {
      const cells = new Set<string>();
      for (const { x, y } of piece) cells.add(`${x},${y}`);
      return cells;
    });
    let touching = 0;
    pieces.forEach((piece, i) => {
      for (const { x, y } of piece) if (sets[i].has(`${x + 1},${y}`)) touching++;
    });
    return touching;
  },
};
