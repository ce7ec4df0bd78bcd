import { array } from '@tuplekey/hash';
import { BiMap, HashMap, LruMap, OrderedMap, PathMap, RuleMap, SortedMap, Table } from '..';
import { describeMap } from '../testing/conformance';

const options = (part) => ({ comparer: part && array(part) });

for (const Class of [HashMap, OrderedMap, BiMap, Table, RuleMap]) {
  describeMap(Class.name, (entries, part) => new Class(entries, options(part)));
}

describeMap('SortedMap', (entries, part) => new SortedMap(entries, options(part)), 'key');

describeMap(
  'LruMap',
  (entries, part) => new LruMap(entries, { ...options(part), max: 1000 }),
  'recency',
);

describeMap('BiMap.inverse', (entries, part) =>
  new BiMap({ valueComparer: options(part).comparer }).inverse.setAll(entries),
);

describeMap('PathMap', (entries, comparer) => new PathMap(entries, { comparer }), 'depthFirst');

describeMap(
  'PathMap.sub',
  (entries, comparer) => {
    const [a, b] = comparer?.name === 'caseInsensitive' ? 'ab' : [1, 2];
    const paths = new PathMap({ comparer }).set([a], 'above').set([a, a, a], 'beside');
    return paths.sub([a, b]).setAll(entries);
  },
  'depthFirst',
);
