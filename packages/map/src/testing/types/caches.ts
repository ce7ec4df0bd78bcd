import { HashMap, intern, LruMap, memoize, WeakTupleMap } from 'tuplekey';
import type { ReadonlyLruMap } from 'tuplekey';

const users = new LruMap<[tenant: string, query: object], string[]>({
  max: 10,
  onEvict: (names, [tenant], reason) => [names.length, tenant.length, reason === 'size'],
});
export const loaded: Promise<string[]> = users.getOrLoad(['a', {}], async ([tenant]) => [tenant]);
export const asMap: Map<[string, object], string[]> = users;
export const view: ReadonlyLruMap<[string, object], string[]> = users;
// @ts-expect-error It needs max, maxSize or ttl.
new LruMap<string, number>({ onEvict: () => 0 });

const paths = memoize((x: number, y: number): number =>
  x && y ? paths(x - 1, y) + paths(x, y - 1) : 1,
);
export const cache: HashMap<[number, number], number> = paths.cache;
// @ts-expect-error The arguments keep their types.
paths(1, '2');

const first = memoize(<T>(list: T[]): T => list[0], { max: 5 });
export const generic: [string, number] = [first(['a']), first.cache.max];

const layout = memoize((node: object, width: number) => [node, width], { weak: true });
export const weak: WeakTupleMap<[object, number], unknown> = layout.cache;
// @ts-expect-error A weak cache has no limit.
memoize(String, { weak: true, max: 5 });

const method = memoize(function (this: { n: number }, by: number) {
  return this.n * by;
});
const owner = { n: 1, method };
export const called: number = owner.method(2);

const tokens = new LruMap<[tenant: string, user: number], { lifeMs: number }>({
  max: 10,
  ttl: (token, [tenant]) => token.lifeMs + tenant.length,
  loadTimeout: 500,
});
export const gone: number = tokens.deleteWhere(['acme']) + tokens.deleteWhere(([, id]) => id > 1);
// @ts-expect-error The tenant comes first.
tokens.deleteWhere([7]);
export const lives: LruMap<[string, number], number> = tokens.mapValues((token) => token.lifeMs);
export const usual: number | undefined = tokens.ttl;
export const wider: LruMap<unknown, unknown> = tokens;
export const widerView: ReadonlyLruMap<unknown, unknown> = tokens;

const price = memoize((id: number) => `${id}`, { key: (id) => [id] });
export const prices: HashMap<[number], string> = price.cache;
const session = memoize(async (user: { id: number }) => ({ user, lifeMs: 5 }), {
  key: (user) => [user.id],
  ttl: (result, [id]) => result.lifeMs + id,
});
export const sessions: LruMap<[number], Promise<{ lifeMs: number }>> = session.cache;
export const timed: number = memoize(async (n: number) => n, { ttl: (n) => n }).cache.max;
export const limited: number = memoize(async (n: number) => n, { loadTimeout: 5 }).cache.max;
const perOwner = memoize(
  function (this: { n: number }, by: number) {
    return this.n * by;
  },
  {
    weak: true,
    key(by) {
      return [this, by];
    },
  },
);
export const owners: WeakTupleMap<[{ n: number }, number], number> = perOwner.cache;
// @ts-expect-error A key is a list.
memoize((id: number) => id, { key: (id: number) => id });

const point = intern<[number, number]>([3, 4]);
// @ts-expect-error It is frozen.
point[0] = 1;
export const text: string = intern('a');
