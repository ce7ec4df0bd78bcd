import { array } from '@tuplekey/hash';
import { BiMap, HashMap, OrderedMap, PathMap, SortedMap, Table } from '@tuplekey/map';
import { describeMap } from '../../../map/src/testing/conformance';
import { reload } from '../testing/helpers';

function describeReloaded(Kind, order = 'insertion', keyOf = array) {
  const create = (entries, part) => {
    const map = new Kind(entries, { comparer: part && keyOf(part) });
    return reload(map, { comparers: part?.name ? [part] : [] });
  };
  describeMap(`A reloaded ${Kind.name}`, create, order);
}

for (const Kind of [HashMap, OrderedMap, BiMap, Table]) describeReloaded(Kind);
describeReloaded(SortedMap, 'key');
describeReloaded(PathMap, 'depthFirst', (part) => part);
