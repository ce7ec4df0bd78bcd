import { randomInts, times } from '../keys/random';
import type { Program } from './program';

interface Load {
  readonly items: readonly { weight: number; volume: number; value: number }[];
  readonly maxWeight: number;
  readonly maxVolume: number;
}

/** The answer is the greatest value that fits both limits. */
export const knapsack: Program<Load> = {
  about: 'A memoized knapsack with two limits',
  input() {
    const random = randomInts();
    const items = times(36, () => ({
      weight: 1 + random(12),
      volume: 1 + random(12),
      value: random(100),
    }));
    return { items, maxWeight: 70, maxVolume: 70 };
  },

  withTuplekey: ({ items, maxWeight, maxVolume }, { HashMap }) => {
    const memo = new HashMap<[number, number, number], number>();
    const best = (i: number, weight: number, volume: number): number => {
      if (i === items.length) return 0;
      const known = memo.get([i, weight, volume]);
      if (known !== undefined) return known;
      const item = items[i];
      let value = best(i + 1, weight, volume);
      if (item.weight <= weight && item.volume <= volume) {
        value = Math.max(
          value,
          item.value + best(i + 1, weight - item.weight, volume - item.volume),
        );
      }
      memo.set([i, weight, volume], value);
      return value;
    };
    return best(0, maxWeight, maxVolume);
  },

  withStrings: ({ items, maxWeight, maxVolume }) => {
    const memo = new Map<string, number>();
    const best = (i: number, weight: number, volume: number): number => {
      if (i === items.length) return 0;
      const key = `${i},${weight},${volume}`;
      const known = memo.get(key);
      if (known !== undefined) return known;
      const item = items[i];
      let value = best(i + 1, weight, volume);
      if (item.weight <= weight && item.volume <= volume) {
        value = Math.max(
          value,
          item.value + best(i + 1, weight - item.weight, volume - item.volume),
        );
      }
      memo.set(key, value);
      return value;
    };
    return best(0, maxWeight, maxVolume);
  },
};
