// A small job for each collection. It uses nothing from Node, so that a browser can run it too.

/**
 * For each kind: how to `make` one, what to `ask` it, the right `answer`, and any `loadOptions`.
 */
export function samples(library, comparers = library) {
  const { ANY, BiMap, HashMap, HashSet, MultiMap, OrderedMap } = library;
  const { LruMap, MultiIndex, PathMap, RuleMap, SortedMap, SortedSet, Table } = library;
  const { caseInsensitive, number, tuple, unordered } = comparers;
  const options = { comparer: tuple(caseInsensitive, number) };
  const sales = [
    [['Straße', 2026], { total: 2n ** 70n, at: new Date(5), raw: Uint8Array.of(1) }],
    [['Oslo', 2026], 'b'],
    [['Oslo', 2025], 'c'],
  ];
  const indexes = { city: { key: (record) => record.city, comparer: caseInsensitive } };
  const ofSales = (Kind, ask, answer) => ({ make: () => new Kind(sales, options), ask, answer });
  return {
    HashMap: ofSales(HashMap, (map) => map.get(['STRASSE', 2026]), sales[0][1]),
    OrderedMap: ofSales(OrderedMap, (map) => map.indexOf(['OSLO', 2025]), 2),
    SortedMap: ofSales(SortedMap, (map) => map.first(), sales[2]),
    MultiMap: ofSales(MultiMap, (map) => map.get(['oslo', 2026]), ['b']),
    BiMap: ofSales(BiMap, (map) => map.inverse.get('c'), ['Oslo', 2025]),
    Table: ofSales(Table, (table) => table.count([ANY, 2026]), 2),
    LruMap: {
      make: () => new LruMap(sales, { ...options, max: 2 }),
      ask: (cache) => [cache.has(['strasse', 2026]), cache.peek(['OSLO', 2025])],
      answer: [false, 'c'],
    },
    HashSet: {
      make: () => new HashSet([[1, 2]], { comparer: unordered(number) }),
      ask: (set) => set.get([2, 1]),
      answer: [1, 2],
    },
    SortedSet: {
      make: () =>
        new SortedSet(
          sales.map(([key]) => key),
          options,
        ),
      ask: (set) => [...set.range({ lte: ['OSLO', ANY], offset: 1 })],
      answer: [['Oslo', 2026]],
    },
    RuleMap: {
      make: () => new RuleMap().set([ANY, 'x'], 1).set(['a', 'y'], 2),
      ask: (rules) => rules.match(['a', 'x']),
      answer: 1,
    },
    PathMap: {
      make: () => new PathMap().set(['a', 'b'], 1),
      ask: (paths) => paths.toObject(),
      answer: { a: { b: 1 } },
    },
    MultiIndex: {
      make: () => new MultiIndex(indexes, [{ id: 7, city: 'Oslo' }]),
      ask: (records) => records.by.city.get('OSLO'),
      answer: [{ id: 7, city: 'Oslo' }],
      loadOptions: { into: new MultiIndex(indexes) },
    },
  };
}

/** Throws unless `collection` is the sample called `name`, in the classes of `library`. */
export function verify(library, name, collection) {
  const { make, ask, answer } = samples(library)[name];
  const faults = [
    collection instanceof library[name] || 'is of another class',
    collection.equals(make()) || 'has other entries',
    library.structural.equals(ask(collection), answer) || 'gives a wrong answer',
  ].filter((outcome) => outcome !== true);
  if (faults.length > 0) throw new Error(`The ${name} ${faults.join(', and ')}.`);
}
