// This file imports nothing, so that tests can also use it with the built package.

/**
 * Returns an adapter for each iterable collection of `library`, so that one test can run on all.
 * `item(n)` is an item with the key `[n, 0]`. `part` is the comparer of both parts of that key, or
 * undefined for the default.
 */
export function subjectsOf(library) {
  const { array, BiMap, HashSet, MultiIndex, MultiMap, PathMap } = library;
  const whole = (part) => part && array(part);
  const map = (Class, optionsFor = (part) => ({ comparer: whole(part) })) => ({
    construct: (...args) => new Class(...args),
    create: (items, part) => new Class(items, optionsFor(part)),
    item: (n, key = [n, 0]) => [key, `v${n}`],
    add: (collection, [key, value]) => collection.set(key, value),
    has: (collection, n) => collection.has([n, 0]),
    remove: (collection, n) => collection.delete([n, 0]),
  });
  const set = (Class) => ({
    ...map(Class),
    item: (n, key = [n, 0]) => key,
    add: (collection, member) => collection.add(member),
  });
  const multiMap = (options) => ({
    ...map(MultiMap, (part) => ({ comparer: whole(part), valueComparer: part, ...options })),
    add: (collection, [key, value]) => collection.add(key, value),
  });
  const queried = (subject, query) => ({
    ...subject,
    create(items, part) {
      const collection = subject.create(items, part);
      query(collection);
      return collection;
    },
  });
  const indexes = (part) => ({
    id: { key: (record) => record.id, unique: true, comparer: whole(part) },
    parity: { key: (record) => record.id[0] % 2, comparer: part },
    near: { keys: (record) => [record.id[0], -record.id[0]], sorted: true, comparer: part },
  });

  return {
    HashMap: map(library.HashMap),
    HashSet: set(HashSet),
    SortedSet: set(library.SortedSet),
    OrderedMap: queried(map(library.OrderedMap), (ordered) => ordered.at(0)),
    LruMap: {
      ...map(library.LruMap, (part) => ({ comparer: whole(part), max: 1e6 })),
      construct(...args) {
        // LruMap requires the option max, so add it to whichever argument holds the options.
        const at = args.length === 1 && args[0]?.constructor === Object ? 0 : 1;
        if (!args[at]?.hash) args[at] = { max: 1e6, ...args[at] };
        return new library.LruMap(...args);
      },
    },
    SortedMap: map(library.SortedMap),
    MultiMap: multiMap({}),
    'MultiMap, distinct and sorted': multiMap({ distinct: true, sorted: true }),
    BiMap: map(BiMap, (part) => ({ comparer: whole(part), valueComparer: part })),
    Table: queried(map(library.Table), (table) => table.count([library.ANY, 0]) + table.count([1])),
    RuleMap: queried(map(library.RuleMap), (rules) => rules.match([1, 0])),
    PathMap: map(PathMap, (part) => ({ comparer: part })),
    MultiIndex: {
      construct: (...args) => new MultiIndex(indexes(undefined), ...args),
      create: (items, part) => new MultiIndex(indexes(part), items),
      item: (n, id = [n, 0]) => ({ id }),
      add: (records, record) => records.add(record),
      has: (records, n) => records.by.id.has([n, 0]),
      remove: (records, n) => records.by.id.delete([n, 0]),
    },
  };
}
