import { randomInts, times } from '../keys/random';
import type { Program } from './program';

interface Query {
  readonly table: string;
  readonly where: { readonly owner: number; readonly status: string[]; readonly archived: boolean };
  readonly orderBy: { readonly field: string; readonly descending: boolean };
  readonly page: number;
}

const TABLES = ['orders', 'invoices', 'shipments'];
const STATUSES = ['open', 'paid', 'refunded'];

/** The cached result is the number of the request that missed, and the answer sums the results. */
export const queryCache: Program<readonly Query[]> = {
  about: 'A cache keyed by nested query objects',
  input() {
    const random = randomInts();
    return times(20_000, () => ({
      table: TABLES[random(3)],
      where: {
        owner: random(1 + random(60)),
        status: STATUSES.slice(random(3)),
        archived: random(10) === 0,
      },
      orderBy: { field: random(4) === 0 ? 'total' : 'createdAt', descending: true },
      page: random(1 + random(4)),
    }));
  },

  withTuplekey: (queries, { HashMap }) => {
    const cache = new HashMap<Query, number>();
    let total = 0;
    for (let i = 0; i < queries.length; i++) {
      let result = cache.get(queries[i]);
      if (result === undefined) cache.set(queries[i], (result = i));
      total += result;
    }
    return total;
  },

  withStrings: (queries) => {
    const cache = new Map<string, number>();
    let total = 0;
    for (let i = 0; i < queries.length; i++) {
      const key = JSON.stringify(queries[i]);
      let result = cache.get(key);
      if (result === undefined) cache.set(key, (result = i));
      total += result;
    }
    return total;
  },
};
