import { type Flight, flights } from '../keys/datasets';
import type { Program } from './program';

/** The answer is the sum of the shortest distances from each of 30 airports to all the others. */
export const shortestPaths: Program<readonly Flight[]> = {
  about: 'Find shortest routes between real airports, over a `Table`',
  input: flights,

  withTuplekey: (rows, { Table }) => {
    const routes = new Table<[string, string], number>();
    for (const { origin, destination, distance } of rows) {
      routes.set([origin, destination], distance);
    }
    let sum = 0;
    for (const start of routes.distinct(0).slice(0, 30)) {
      const best = new Map([[start, 0]]);
      const queue = [start];
      for (const from of queue) {
        for (const [key, distance] of routes.select([from])) {
          const total = best.get(from)! + distance;
          if (total >= (best.get(key[1]) ?? Infinity)) continue;
          best.set(key[1], total);
          queue.push(key[1]);
        }
      }
      for (const total of best.values()) sum += total;
    }
    return sum;
  },

  withStrings: (rows) => {
    const routes = new Map<string, Map<string, number>>();
    for (const { origin, destination, distance } of rows) {
      if (!routes.has(origin)) routes.set(origin, new Map());
      routes.get(origin)!.set(destination, distance);
    }
    let sum = 0;
    for (const start of [...routes.keys()].slice(0, 30)) {
      const best = new Map([[start, 0]]);
      const queue = [start];
      for (const from of queue) {
        for (const [to, distance] of routes.get(from) ?? []) {
          const total = best.get(from)! + distance;
          if (total >= (best.get(to) ?? Infinity)) continue;
          best.set(to, total);
          queue.push(to);
        }
      }
      for (const total of best.values()) sum += total;
    }
    return sum;
  },
};
