import { by, named, structuralWith } from '@tuplekey/hash';
import { HashMap } from '@tuplekey/map';
import { deserialize, serialize } from '..';

it('a snapshot keeps keys under is and ignoreUndefined', () => {
  const is = (value) => value instanceof URL;
  const comparer = named(
    'query',
    structuralWith([[{ is }, by(String)]], { ignoreUndefined: true }),
  );
  const codecs = [{ name: 'url', is, encode: String, decode: (text) => new URL(text) }];
  const key = { at: new URL('a:b'), page: undefined };
  const bytes = serialize(new HashMap([[key, 1]], { comparer }), { codecs });
  const loaded = deserialize(bytes, { codecs, comparers: [comparer] });
  expect(loaded.get({ at: new URL('a:b') })).toBe(1);
  expect([...loaded.keys()].map(Object.keys)).toEqual([['at', 'page']]);
});
