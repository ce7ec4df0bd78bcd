import { deserialize, serialize } from '@tuplekey/serialize';
import {
  BiMap,
  HashMap,
  HashSet,
  LruMap,
  MultiMap,
  OrderedMap,
  PathMap,
  RuleMap,
  SortedMap,
  Table,
} from '..';
import { times } from '../testing/random';

const NAMES = [
  'fill',
  'tidy',
  'table',
  'restore',
  'store',
  'tree',
  'cursor',
  'blueprint',
  'options',
  'find',
];

it.each([HashMap, OrderedMap, SortedMap, BiMap, Table, RuleMap, PathMap, MultiMap, LruMap])(
  'a subclass of %p may use any name that is not public',
  (Class) => {
    class Own extends Class {}
    for (const name of NAMES) Own.prototype[name] = () => 'mine';
    const options = Class === LruMap ? { max: 50 } : {};
    const entries = times(30, (i) => [[i, 'a'], i]);
    const map = new Own(entries, options);
    for (const [key] of entries.slice(0, 20)) map.delete(key);
    const loaded = deserialize(serialize(map), { into: new Own(options) });
    expect([[...map], [...loaded], loaded.fill()]).toEqual([
      entries.slice(20),
      entries.slice(20),
      'mine',
    ]);
  },
);

it('forEach and intersection go through the iterator of a subclass', () => {
  class OddPairs extends MultiMap {
    entries() {
      return [...super.entries()].filter(([, value]) => value % 2).values();
    }
  }
  class OddMembers extends HashSet {
    values() {
      return [...super.values()].filter((value) => value % 2).values();
    }
  }
  const seen = [];
  new OddPairs(times(4, (i) => ['a', i])).forEach((value) => seen.push(value));
  const both = new OddMembers([1, 2, 3]).intersection(new HashSet([1, 2, 3, 4]));
  expect([seen, [...both]]).toEqual([
    [1, 3],
    [1, 3],
  ]);
});
