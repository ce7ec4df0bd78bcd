import { array } from '@tuplekey/hash';
import { BiMap, HashMap, LruMap, OrderedMap, PathMap, SortedMap, Table } from '@tuplekey/map';
import { describeMap } from '../../../map/src/testing/conformance';
import { reload } from '../testing/helpers';

function describeReloaded(Kind, order = 'insertion', keyOf = array, more = {}) {
  const create = (entries, part) => {
    const map = new Kind(entries, { comparer: part && keyOf(part), ...more });
    return reload(map, { comparers: part?.name ? [part] : [] });
  };
  describeMap(`A reloaded ${Kind.name}`, create, order);
}

for (const Kind of [HashMap, OrderedMap, BiMap, Table]) describeReloaded(Kind);
describeReloaded(SortedMap, 'key');
describeReloaded(LruMap, 'recency', array, { max: 1000, ttl: 3_600_000 });
describeReloaded(PathMap, 'depthFirst', (part) => part);
