import { randomInts, times } from '../keys/random';
import type { Program } from './program';

type Cell = [x: number, y: number];

interface Soup {
  readonly cells: readonly Cell[];
  readonly generations: number;
}

/** The answer sums the population of every generation. */
export const life: Program<Soup> = {
  about: "Conway's Life on an unbounded plane",
  input() {
    const random = randomInts();
    return { cells: times(3000, () => [random(90) - 45, random(90) - 45]), generations: 15 };
  },

  withTuplekey: ({ cells, generations }, { HashMap, HashSet }) => {
    const increment = (count = 0): number => count + 1;
    let alive = new HashSet<Cell>(cells);
    let total = 0;
    for (let generation = 0; generation < generations; generation++) {
      const neighbours = new HashMap<Cell, number>();
      for (const [x, y] of alive) {
        for (let dx = -1; dx <= 1; dx++) {
          for (let dy = -1; dy <= 1; dy++) {
            if (dx !== 0 || dy !== 0) neighbours.update([x + dx, y + dy], increment);
          }
        }
      }
      const next = new HashSet<Cell>();
      for (const [cell, count] of neighbours) {
        if (count === 3 || (count === 2 && alive.has(cell))) next.add(cell);
      }
      alive = next;
      total += alive.size;
    }
    return total;
  },

  withStrings: ({ cells, generations }) => {
    let alive = new Set(cells.map(([x, y]) => `${x},${y}`));
    let total = 0;
    for (let generation = 0; generation < generations; generation++) {
      const neighbours = new Map<string, number>();
      for (const cell of alive) {
        const comma = cell.indexOf(',');
        const x = Number(cell.slice(0, comma));
        const y = Number(cell.slice(comma + 1));
        for (let dx = -1; dx <= 1; dx++) {
          for (let dy = -1; dy <= 1; dy++) {
            if (dx === 0 && dy === 0) continue;
            const key = `${x + dx},${y + dy}`;
            neighbours.set(key, (neighbours.get(key) ?? 0) + 1);
          }
        }
      }
      const next = new Set<string>();
      for (const [cell, count] of neighbours) {
        if (count === 3 || (count === 2 && alive.has(cell))) next.add(cell);
      }
      alive = next;
      total += alive.size;
    }
    return total;
  },
};
