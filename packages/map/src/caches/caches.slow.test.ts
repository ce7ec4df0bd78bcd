import { MEASURE_MEMORY, runProgram } from '../../../../testing/program';

/** Runs `body`, in which `settled()` forces collections, lets finalizers run, and gives the bytes held. */
function measure(body) {
  return runProgram(
    `import { intern, LruMap, memoize, WeakTupleMap } from 'tuplekey';
    ${MEASURE_MEMORY}
    async function settled() {
      for (let i = 0; i < 8; i++) used(), await new Promise((resolve) => setTimeout(resolve, 5));
      return used();
    }
    const times = (length, make) => Array.from({ length }, (_, i) => make(i));
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
    ['--expose-gc'],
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

it('the measure sees entries that stay', () => {
  expect(leakOf(weakMap, 'subject.set([i, kept], i);')).toBeGreaterThan(100);
});

it.each([
  ['primitives before the object', 'subject.set(["a" + i, i, {}], i);'],
  ['primitives after it', 'subject.set([{}, "a" + i, i], i);'],
  ['a value that refers to its key', 'const key = [i, {}, i, {}]; subject.set(key, key);'],
  ['a lasting object first', 'const o = {}; subject.set([i, kept, i, o], [o, kept]);'],
  ['a lasting object last', 'const o = {}; subject.set([o, i, kept], o);'],
  ['two lasting objects first', 'subject.set([globalThis, kept, {}, i], i);'],
  ['a deleted key', 'subject.set([kept, i, globalThis], i).delete([kept, i, globalThis]);'],
])('WeakTupleMap leaves nothing behind, with %s', (_, use) => {
  expect(leakOf(weakMap, use)).toBeLessThan(16);
});

it('memoize with weak leaves nothing behind', () => {
  const setUp = 'const subject = memoize(async (...args) => args, { weak: true });';
  expect(leakOf(setUp, 'subject("a" + i, kept, {}, i);')).toBeLessThan(16);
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
