import { HashMap, HashSet } from '@tuplekey/map';
import { deserialize, deserializeStream, serialize } from '..';
import { buffersOf, expectFailure, grid, mapHolding, Point, pointCodec } from '../testing/helpers';

const old = serialize(
  {
    drafts: grid(20_000).set('p', new Point(1, 2)),
    users: mapHolding('ada'),
    tags: new HashSet([1]),
  },
  { codecs: [pointCodec], version: 1 },
);
const renamed = { users: 'accounts', drafts: null };
const empty = () => ({ accounts: new HashMap(), tags: new HashSet() });
const expected = { accounts: mapHolding('ada'), tags: new HashSet([1]) };

it('opens old and new files alike, and needs no codec for a dropped collection', async () => {
  for (const bytes of [old, serialize(expected)]) {
    expect(deserialize(bytes, { renamed })).toEqual(expected);
    expect(deserialize(bytes, { renamed, into: empty() })).toEqual(expected);
    expect(await deserializeStream(buffersOf(bytes, 999), { renamed })).toEqual(expected);
  }
});

it('gives migrate the new name, and no dropped entry', () => {
  const names = [];
  const migrate = (entry, from, name) => (names.push(name), entry);
  expect(deserialize(old, { renamed, into: empty(), version: 2, migrate })).toEqual(expected);
  expect(names).toEqual(['accounts', 'tags']);
});

it('applies all names at once, and takes no name from the prototype', () => {
  const bytes = serialize({ a: grid(1), b: grid(2), toString: grid(3) });
  const loaded = deserialize(bytes, { renamed: { a: 'b', b: 'a' } });
  expect(loaded).toEqual({ a: grid(2), b: grid(1), toString: grid(3) });
});

it('leaves a collection that was saved on its own', () => {
  expect(deserialize(serialize(grid(2)), { renamed: { undefined: null } })).toEqual(grid(2));
});

it('still checks the bytes of a dropped collection', () => {
  expectFailure(() => deserialize(old.with(5000, ~old[5000]), { renamed }), 'corrupt');
});

it.each([
  [{ drafts: null }, 'as in renamed: { "users": "accounts" }'],
  [{ users: 'accounts' }, 'as in renamed: { "drafts": null }'],
  [{ drafts: null, users: 'acounts' }, 'maps "users" to "acounts", which into lacks'],
  [{ drafts: 'accounts', users: 'accounts' }, 'both "drafts" and "users"'],
  [{ drafts: null, users: 'tags' }, 'would load both as "tags"'],
])('explains what is wrong with %j', (renamed, text) => {
  expectFailure(() => deserialize(old, { renamed, into: empty() }), 'mismatch', text);
});

it.each([null, 'users', new Map(), [], { users: undefined }, { users: 1 }])(
  'rejects the option %p',
  (renamed) => expect(() => deserialize(old, { renamed })).toThrow(/The option renamed must/),
);
