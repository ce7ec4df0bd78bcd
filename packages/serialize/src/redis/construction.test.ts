import { Redis } from 'ioredis';
import { createClient, createSentinel } from 'redis';
import { RedisMap } from '.';
import { slotOf, suffixFor, viewOf } from './slots';

// None of these clients is ever connected.
const client = createClient();

test.each([
  [undefined, 'got undefined'],
  ['redis://user:secret@host', /got a string\.$/],
  [{ password: 'secret' }, /got another object\.$/],
  [Promise.resolve(client), 'Await it first'],
  [new Redis({ lazyConnect: true }).pipeline(), 'got another object'],
  [createSentinel({ name: 'main', sentinelRootNodes: [] }), 'sentinel'],
  [{ sendCommand() {}, withTypeMapping() {} }, 'cannot tell which keyPrefix'],
  [{ callBuffer() {}, connect() {} }, 'wrapper of an ioredis client'],
  [createClient({ keyPrefix: Buffer.of(255) }), 'keyPrefix must be UTF-8'],
])('an unusable client is refused: %#', (given, text) => {
  expect(() => new RedisMap(given, { name: 'm' })).toThrow(text);
});

test.each([
  [undefined, 'needs the option name'],
  [{ name: '' }, 'needs the option name'],
  [{ name: '\ud800' }, 'well-formed'],
  [{ name: 'm', prefix: 'p' }, 'no option "prefix"'],
  [{ name: 'm', comparer: String }, 'must be a comparer'],
  [{ name: 'm', codecs: [{}] }, 'codecs[0]'],
  [{ name: 'm', limits: { depth: -1 } }, 'limits.depth'],
  ...[0, -1, NaN, '5', 2 ** 60].map((ttl) => [{ name: 'm', ttl }, 'ttl must be']),
])('the options %j are refused', (options, text) => {
  expect(() => new RedisMap(client, options)).toThrow(text);
});

test('a view names the nodes that may hold keys, and no others', () => {
  const view = viewOf(`a 127.0.0.1:1@2 myself,master - 0 0 7 connected 0-9 12 [3->-d]
b 127.0.0.1:3@4 master - 0 0 8 connected 10-11
c 127.0.0.1:5@6 slave a 0 0 7 connected
d 127.0.0.1:7@8 master - 0 0 0 connected
`);
  expect(view).toMatchObject({ id: 'a', epoch: '7' });
  expect(view.claims.map(Object.values)).toEqual([
    ['a', 0, 9, false],
    ['a', 12, 12, false],
    ['d', 3, 3, true],
    ['b', 10, 11, false],
  ]);
});

test.each(['m:#', 'é{open:m:#', 'a{}b{c}:m:#'])(
  'suffixFor finds a key in any slot that starts with %s',
  (start) => {
    expect(slotOf(start + suffixFor(start, 77))).toBe(77);
  },
);
