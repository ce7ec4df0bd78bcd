import { type Strike, strikes } from '../keys/datasets';
import type { Program } from './program';

interface Totals {
  count: number;
  cost: number;
}

/** The answer is the number of groups and the sum of their mean costs. */
export const groupBy: Program<readonly Strike[]> = {
  about: 'Group real rows by five parts, with nulls and booleans',
  input: strikes,

  withTuplekey: (rows, { HashMap }) => {
    const groups = new HashMap<unknown[], Totals>();
    const empty = (): Totals => ({ count: 0, cost: 0 });
    for (const { state, phase, speed, isAtNight, isDamaged, cost } of rows) {
      const totals = groups.getOrInsertComputed([state, phase, speed, isAtNight, isDamaged], empty);
      totals.count++;
      totals.cost += cost;
    }
    let sum = 0;
    for (const { count, cost } of groups.values()) sum += cost / count;
    return `${groups.size} ${sum}`;
  },

  withStrings: (rows) => {
    const groups = new Map<string, Totals>();
    for (const { state, phase, speed, isAtNight, isDamaged, cost } of rows) {
      const key = `${state}|${phase}|${speed}|${isAtNight}|${isDamaged}`;
      let totals = groups.get(key);
      if (totals === undefined) groups.set(key, (totals = { count: 0, cost: 0 }));
      totals.count++;
      totals.cost += cost;
    }
    let sum = 0;
    for (const { count, cost } of groups.values()) sum += cost / count;
    return `${groups.size} ${sum}`;
  },
};
