import { MEASURE_MEMORY, node24, runProgram } from '../../../../tools/testing/program';

/** Runs `body`, in which `settled()` forces collections, lets finalizers run, and gives the bytes held. */
function measure(body, flags = [], node = undefined) {
  return runProgram(
    `import { AsyncLocalStorage } from 'node:async_hooks';
    import { intern, LruMap, memoize, WeakTupleMap } from 'tuplekey';
    ${MEASURE_MEMORY}
    async function settled() {
      for (let i = 0; i < 8; i++) used(), await new Promise((resolve) => setTimeout(resolve, 5));
      return used();
    }
    const times = (length, make) => Array.from({ length }, (_, i) => make(i));
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
    ['--expose-gc', ...flags],
    node,
  );
}

const COUNT = 20_000;
/** A WeakMap keeps the capacity that it once had, so the first rounds are not counted. */
const ROUNDS = 6;

/** The bytes that each call of `use(i, kept)` leaves behind, where `kept` is an object that lives on. */
function leakOf(setUp, use) {
  return measure(`${setUp}
    const lasting = times(${COUNT * ROUNDS}, () => ({}));
    const held = [];
    for (let round = 0; round < ${ROUNDS}; round++) {
      times(${COUNT}, (n) => void ((i, kept) => { ${use} })(round * ${COUNT} + n, lasting[round * ${COUNT} + n]));
      held.push(await settled());
    }
    globalThis.keep = [lasting, subject];
    return (held.at(-1) - held[1]) / ${COUNT * (ROUNDS - 2)};`);
}

const weakMap = 'const subject = new WeakTupleMap();';

it('the measurement detects entries that are retained', () => {
  expect(leakOf(weakMap, 'subject.set([i, kept], i);')).toBeGreaterThan(100);
});

it.each([
  ['primitives before the object', 'subject.set(["a" + i, i, {}], i);'],
  ['primitives after it', 'subject.set([{}, "a" + i, i], i);'],
  ['a value that refers to its key', 'const key = [i, {}, i, {}]; subject.set(key, key);'],
  ['a lasting object first', 'const o = {}; subject.set([i, globalThis, i, o], [o, kept]);'],
  ['a lasting object last', 'const o = {}; subject.set([o, i, kept], o);'],
  ['two lasting objects first', 'subject.set([globalThis, Math, {}, i], i);'],
  ['a deleted key', 'subject.set([kept, i, globalThis], i).delete([kept, i, globalThis]);'],
])('WeakTupleMap leaves nothing behind, with %s', (_, use) => {
  expect(leakOf(weakMap, use)).toBeLessThan(16);
});

it('WeakTupleMap leaves only an empty node under an object that lives on', () => {
  expect(leakOf(weakMap, 'subject.set([kept, {}], new Array(1000).fill(i));')).toBeLessThan(500);
});

it('memoize with weak leaves nothing behind', () => {
  const setUp = 'const subject = memoize(async (...args) => args, { weak: true });';
  expect(leakOf(setUp, 'subject("a" + i, globalThis, {}, i);')).toBeLessThan(16);
});

it('intern leaves nothing behind, even where a part refers to the copy', () => {
  const use = 'const owner = new (class {})(); owner.key = subject([i, { owner }, "a" + i]);';
  expect(leakOf('const subject = intern;', use)).toBeLessThan(16);
});

it('what is still reachable stays', () => {
  const results = measure(`
    const [map, a, b, point] = [new WeakTupleMap(), {}, {}, intern([3, 4])];
    map.set([a, b], 'both').set([1, 2], 'none').set([a, {}], 'gone').set([a, 1], 'one');
    await settled();
    return [map.get([a, b]), map.get([1, 2]), map.get([a, 1]), point === intern([3, 4])];`);
  expect(results).toEqual(['both', 'none', 'one', true]);
});

it.each([
  ['integers', '[i, 1]'],
  ['text', '[["user", 1e8 + i].join(), 1]'],
])('a full LruMap of %s holds no more after three million evictions', (_, key) => {
  const growth = measure(`
    const map = new LruMap({ max: 65_000 });
    let i = 0;
    const after = (count) => { for (; i < count; i++) map.set(${key}, i); return used(); };
    const turned = after(2 * map.max);
    return (after(3e6) - turned) / map.size;`);
  expect(growth).toBeLessThan(2);
});

describe('under a heap of 64 MB', () => {
  const MEGABYTE = 'new Array(131_072).fill(0.5)';
  const inSmallHeap = (body, flags = [], node = undefined) =>
    measure(
      `let now = 0; Date.now = () => now; ${body}`,
      ['--max-old-space-size=64', ...flags],
      node,
    );

  it.each([
    ['getOrLoad', 'new LruMap({ max: 10, ttl: 1000 })', 'subject.getOrLoad([i], hang)'],
    ['memoize', 'memoize(hang, { max: 10, ttl: 1000 })', 'subject(i)'],
  ])('%s lets go of loads that never end', (_, make, call) => {
    const held = inSmallHeap(`
      const hang = () => new Promise(() => {});
      const subject = (globalThis.subject = ${make});
      const before = await settled();
      for (let i = 0; i <= 300_000; i++) {
        now += i < 300_000 ? 5 : 60_000;
        ${call};
        if (i % 1000 === 0) await null;
      }
      return (await settled()) - before;`);
    expect(held).toBeLessThan(2e6);
  });

  it.each([
    'ids.map(double)',
    'Int32Array.from(ids).map(double)',
    'ids.map(memoize((...args) => 2 * args[0], { max: 1e6 }))',
    'ids.reduce(memoize((last, id) => 2 * id), 0) && ids.map(double)',
    'new Set(ids).forEach(double) ?? new Map(ids.entries()).forEach(double) ?? ids.map(double)',
  ])('%s takes linear memory', (loop) => {
    const isRight = inSmallHeap(`
      const [ids, double] = [times(20_000, (i) => i), memoize((id) => 2 * id)];
      return (${loop}).every((result, i) => result === 2 * i);`);
    expect(isRight).toBe(true);
  });

  it.each(['(doc) => [doc]', 'async (doc) => doc.length'])(
    'memoize with weak holds no argument of %s until the job ends',
    (fn) => {
      const calls = inSmallHeap(`
        const [f, options] = [memoize(${fn}, { weak: true }), {}];
        let calls = 0;
        for (; calls < 1000; calls++) f(${MEGABYTE}, options);
        return calls;`);
      expect(calls).toBe(1000);
    },
  );

  describe.each([
    ['this Node', [], () => process.execPath],
    ['Node 24', [], node24],
    ['Node 24 with --no-async-context-frame', ['--no-async-context-frame'], node24],
  ])('on %s', (_, flags, node) => {
    it.each(['{}', '{ max: 1000 }', '{ weak: true }'])(
      'a settled result of memoize with %s holds no AsyncLocalStorage store',
      (options) => {
        const body = `
        const [storage, f] = [new AsyncLocalStorage(), memoize(async (i) => i, ${options})];
        const before = await settled();
        const first = storage.run(${MEGABYTE}, () => f(0));
        for (let i = 1; i < 200; i++) await storage.run(${MEGABYTE}, () => f(i));
        const held = (await settled()) - before;
        return [f(0) === first, held];`;
        const [isSame, held] = inSmallHeap(body, flags, node());
        expect([isSame, held < 4e6]).toEqual([true, true]);
      },
    );
  });

  it('memoize with ttl alone drops expired results as calls come', () => {
    const size = inSmallHeap(`
      const f = memoize((i) => i, { ttl: 1000 });
      for (let i = 0; i < 140_000; i++) f(i);
      for (let i = 1; i <= 86_400; i++) (now += 1000), f(-i);
      return f.cache.size;`);
    expect(size).toBe(1);
  });
});
