// What a strict consumer writes. It is compiled, not run: types.mjs supplies ./library.js.
import * as t from './library.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `exactly<T>()(value)` compiles only if the value's type is T, and so never for `any`. */
declare function exactly<T>(): <V>(
  value: V,
  ...wrong: Same<T, V> extends true ? [] : [never]
) => void;
declare function keyOf<C>(comparer: C): t.KeyOf<C>;

type Key = [string, number];
export const key = t.tuple(t.caseInsensitive, t.number);
export const nested = t.record({ at: t.array(t.date), tag: t.optional(t.string) });
export const byId = t.by((user: { id: number }) => user.id);
export const plugIn = { hash: (n: number) => n, equals: (a: number, b: number) => a === b };

exactly<Key>()(keyOf(t.named('key', t.descending(key))));
exactly<{ at: Date[]; tag?: string | null | undefined }>()(keyOf(nested));
exactly<{ id: number }>()(keyOf(byId));
exactly<[number, string][]>()(keyOf(t.unordered(t.tuple(plugIn, t.normalized()))));
export const ordered: t.OrderedComparer<[Key, { id: number }]> = t.tuple(key, byId);
// @ts-expect-error: a part with no order leaves the tuple with none
export const unordered: t.OrderedComparer<[number]> = t.tuple(plugIn);
// @ts-expect-error: the groups must hold the comparer's type
t.checkComparer(t.string, [[1]]);

export const sales = new t.HashMap<Key, number>({ comparer: key });
export const inferred = new t.HashSet({ comparer: key });
exactly<t.HashSet<Key>>()(inferred);
exactly<number | undefined>()(sales.get(['Oslo', 2026]));
exactly<[Key, number][]>()([...sales]);
// @ts-expect-error: a part of the wrong type
sales.get(['Oslo', '2026']);

export const maps: Map<Key, number>[] = [
  sales,
  new t.OrderedMap<Key, number>(),
  new t.SortedMap<Key, number>({ comparer: key }),
  new t.BiMap<Key, number>(),
  new t.Table<Key, number>(),
];
export const set: Set<Key> = inferred;
export const view: t.ReadonlyHashMap<Key, number> = sales;
export const nativeView: ReadonlyMap<Key, number> = view;
// @ts-expect-error: a read-only view has no set
view.set(['Oslo', 2026], 1);

type Book = { id: number; tags: string[] };
export const books = new t.MultiIndex({
  id: { key: (book: Book) => book.id, unique: true },
  tag: { keys: (book: Book) => book.tags },
});
exactly<Book | undefined>()(books.by.id.get(7));
exactly<readonly Book[]>()(books.by.tag.get('sea'));

export const bytes = t.serialize(sales);
exactly<typeof sales>()(t.deserialize<typeof sales>(bytes));
exactly<Promise<void>>()(t.save('sales.tk', sales, { comparers: [t.named('n', plugIn)] }));
exactly<Promise<typeof books>>()(t.load('books.tk', { into: books }));

// These are exported with inferred types, which a declaration file must be able to name.
export const store = t.openStore('state.tk', { into: { sales }, renamed: { old: null } });
void store.then(({ data }) => exactly<typeof sales>()(data.sales));
export const pair = t.tuple(t.number, t.array(t.string));
export const place = t.named('place', t.record({ at: t.optional(pair) }));
export const byFirst = t.orderedBy((a, b) => a[0] - b[0], pair);
export const numbered = <C extends t.AnyComparer>(c: C) => t.record({ at: t.tuple(c, t.number) });
export const values = t.structuralWith([[Date, t.date]]);
export const square = t.memoize((n: number) => n * n, { max: 9 });
export const narrow = new t.HashSet<readonly [1 | 2, readonly string[]]>({ comparer: pair });

interface State {
  sales: t.HashMap<Key, number>;
  seen: t.HashSet<string>;
}
declare const state: State;
const stored = t.serialize(state, { version: 1 });
exactly<State>()(
  t.deserialize(stored, { into: state, version: 2, migrate: (entry: [Key, number]) => entry }),
);
exactly<State>()(t.deserialize<State>(stored));
// @ts-expect-error: each field must be a collection
t.serialize({ sales: state.sales, count: 5 });
// @ts-expect-error: a native Map is not a collection
t.serialize(new Map());
