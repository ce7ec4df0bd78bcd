import { deserializeStream, serialize } from '..';
import { grid } from '../testing/helpers';

const map = grid(20_000);
const { MessageChannel: original } = globalThis;

afterEach(() => {
  globalThis.MessageChannel = original;
  jest.useRealTimers();
});

function unsupported() {
  throw new Error('A Node.js API is used (MessageChannel) which is not supported');
}

describe.each([
  ['is missing', undefined],
  ['throws', unsupported],
])('where MessageChannel %s, deserializeStream', (_, standIn) => {
  beforeEach(() => (globalThis.MessageChannel = standIn));

  it('lets timers run between chunks', async () => {
    const into = grid(0);
    const sizeAtTimer = new Promise((resolve) => setTimeout(() => resolve(into.size), 0));
    await deserializeStream([serialize(map)], { into });
    expect([await sizeAtTimer, into.size]).toEqual([8192, map.size]);
  });

  it.each([false, true])('finishes under fake timers (legacy: %p)', async (legacyFakeTimers) => {
    jest.useFakeTimers({ legacyFakeTimers });
    expect((await deserializeStream([serialize(map)])).equals(map)).toBe(true);
  });
});
