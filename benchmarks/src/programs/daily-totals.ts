import { places } from '../keys/datasets';
import { randomInts, times } from '../keys/random';
import type { Program } from './program';

interface Order {
  readonly city: string;
  readonly state: string;
  readonly day: Date;
  readonly amount: number;
}

/**
 * People type a city in any letter case. The answer is the largest total of one place on one day.
 */
export const dailyTotals: Program<readonly Order[]> = {
  about: 'Total orders by day and by a place typed in any case',
  input() {
    const random = randomInts();
    const towns = places().filter((_, i) => i % 50 === 0);
    return times(60_000, () => {
      const { city, state } = towns[random(1 + random(towns.length))];
      return {
        city: [city, city.toLowerCase(), city.toUpperCase()][random(3)],
        state,
        day: new Date(Date.UTC(2024, 0, 1 + random(14))),
        amount: random(500),
      };
    });
  },

  withTuplekey: (orders, { HashMap, caseInsensitive, date, record, string }) => {
    const comparer = record({ city: caseInsensitive, state: string, day: date });
    const totals = new HashMap<Omit<Order, 'amount'>, number>({ comparer });
    for (const order of orders) totals.update(order, (total = 0) => total + order.amount);
    let largest = 0;
    for (const total of totals.values()) largest = Math.max(largest, total);
    return largest;
  },

  withStrings: (orders) => {
    const totals = new Map<string, number>();
    for (const { city, state, day, amount } of orders) {
      const key = `${city.toLowerCase()}|${state}|${day.getTime()}`;
      totals.set(key, (totals.get(key) ?? 0) + amount);
    }
    let largest = 0;
    for (const total of totals.values()) largest = Math.max(largest, total);
    return largest;
  },
};
