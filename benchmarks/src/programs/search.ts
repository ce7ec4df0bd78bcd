import { randomInts, times } from '../keys/random';
import type { Program } from './program';

interface Maze {
  /** Whether each cell is open, by row and column. The border is closed. */
  readonly isOpen: readonly (readonly boolean[])[];
  readonly steps: readonly (readonly [number, number])[];
}

type State = [x: number, y: number, heading: number];

const SIDE = 130;

/** A robot steps forward or turns. The answer sums the distances to every state that it reaches. */
export const search: Program<Maze> = {
  about: 'Breadth-first search over position and heading',
  input() {
    const random = randomInts();
    const isInside = (n: number): boolean => n > 0 && n < SIDE - 1;
    return {
      isOpen: times(SIDE, (y) =>
        times(SIDE, (x) => isInside(x) && isInside(y) && (y === 1 || random(5) > 0)),
      ),
      steps: [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ],
    };
  },

  withTuplekey: ({ isOpen, steps }, { HashSet }) => {
    const seen = new HashSet<State>();
    let next: State[] = [];
    const visit = (x: number, y: number, heading: number): void => {
      if (!isOpen[y][x] || seen.has([x, y, heading])) return;
      seen.add([x, y, heading]);
      next.push([x, y, heading]);
    };
    visit(1, 1, 0);
    let total = 0;
    for (let distance = 0; next.length > 0; distance++) {
      const frontier = next;
      next = [];
      total += distance * frontier.length;
      for (const [x, y, heading] of frontier) {
        visit(x + steps[heading][0], y + steps[heading][1], heading);
        visit(x, y, (heading + 1) % 4);
        visit(x, y, (heading + 3) % 4);
      }
    }
    return total;
  },

  withStrings: ({ isOpen, steps }) => {
    const seen = new Set<string>();
    let next: State[] = [];
    const visit = (x: number, y: number, heading: number): void => {
      if (!isOpen[y][x]) return;
      const key = `${x},${y},${heading}`;
      if (seen.has(key)) return;
      seen.add(key);
      next.push([x, y, heading]);
    };
    visit(1, 1, 0);
    let total = 0;
    for (let distance = 0; next.length > 0; distance++) {
      const frontier = next;
      next = [];
      total += distance * frontier.length;
      for (const [x, y, heading] of frontier) {
        visit(x + steps[heading][0], y + steps[heading][1], heading);
        visit(x, y, (heading + 1) % 4);
        visit(x, y, (heading + 3) % 4);
      }
    }
    return total;
  },
};
