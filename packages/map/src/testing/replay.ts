import assert from 'node:assert/strict';
import { checkWhole } from './check-whole';
import { copyOf, frozen, proxied, scribble } from './model-keys';
import { Blown, type Fuse } from './probes';
import type { Random } from './random';

/** A run of random calls on a collection and its model. */
export class Run {
  private open = [];

  constructor(
    readonly random: Random,
    readonly fuse?: Fuse,
    /** Returns the collection, whose consistency is checked after every throw. */
    readonly subject?: () => unknown,
  ) {}

  /**
   * Calls `actual` on the collection and `expected` on the model, and compares the results.
   * Sometimes the fuse makes `actual` throw. The model is then skipped, since nothing may have
   * changed.
   */
  both(actual, expected): void {
    let result;
    const call = () => (result = actual());
    if (!this.fuse || !this.random.oneIn(3)) call();
    else if (this.fuse.blows(this.random.below(this.random.pick([3, 12, 40])), call)) {
      return void checkWhole(this.subject());
    }
    const wanted = expected();
    if (result !== wanted) assert.deepEqual(result, wanted);
  }

  /**
   * Keeps an iterator open across writes. `check` is called with each item, and then `undefined`.
   */
  hold(iterator, check): void {
    if (this.open.length < 5) this.open.push({ iterator, check, isDone: false });
  }

  /** Steps one of the open iterators. One that has ended must stay ended. */
  advance(): void {
    if (this.open.length === 0) return;
    const held = this.random.pick(this.open);
    if (!held.isDone) return this.step(held);
    assert.equal(held.iterator.next().done, true);
    this.open.splice(this.open.indexOf(held), 1);
  }

  /** Runs the open iterators to their ends. */
  drain(): void {
    for (const held of this.open.splice(0)) while (!held.isDone) this.step(held);
  }

  private step(held): void {
    const { done, value } = held.iterator.next();
    held.check(value);
    held.isDone = done;
  }

  /**
   * Runs `steps` random actions from `{ name: [weight, action] }`, and calls `check` after each.
   */
  play(steps: number, actions, check): void {
    const names = Object.keys(actions).flatMap((name) => Array(actions[name][0]).fill(name));
    for (let step = 0; step < steps; step++) {
      const name = this.random.pick(names);
      try {
        actions[name][1]();
        check(step);
      } catch (error) {
        throw new Error(`Step ${step}, ${name}: ${error.stack}`, { cause: error });
      }
    }
  }
}

let loans = 0;

/**
 * Calls `use` with a copy of a key that is frozen, proxied or plain. Unless frozen, the copy is
 * overwritten afterwards, which exposes a collection that kept it.
 */
export function lend(key, use) {
  const copy = copyOf(key);
  if (++loans % 7 === 0) return use(frozen(copy));
  const result = use(loans % 7 === 3 ? proxied(copy) : copy);
  scribble(copy);
  return result;
}

/**
 * Makes random calls on a map and its model, and compares every result and the order. Four phases
 * of `steps` calls each fill, churn, drain and refill the map. `more(getMap, run)` returns extra
 * actions.
 */
export function replayMap(map, model, { random, key, steps, fuse = undefined, more = undefined }) {
  const run = new Run(random, fuse, () => map);
  const left = [];
  let serial = 0;
  let known = [];

  const usedKey = () => (known.length > 0 && !random.oneIn(8) ? random.pick(known) : key());
  const anyKey = () => (random.oneIn(3) ? usedKey() : key());
  const keyed = (actual, expected, pickKey = anyKey) => {
    return () => {
      const [k, value] = [pickKey(), ++serial];
      run.both(
        () => lend(k, (lent) => actual(lent, value)),
        () => expected(k, value),
      );
    };
  };
  const store = (k, value) => (known.push(k), model.set(k, value));
  const insert = (k, value) => (model.has(k) ? (model.touch(k), model.get(k)) : store(k, value));
  const read = (method) =>
    keyed(
      (k) => map[method](k),
      (k) => (method === 'get' && model.touch(k), model[method](k)),
    );
  const takeKey = () => (known.length ? known.splice(random.below(known.length), 1)[0] : key());
  const compareAll = () => {
    const entries = [...map];
    assert.deepEqual(entries, model.entries());
    entries.forEach(scribble);
  };
  // Whole-map actions are rare in long runs, so that maps get large and runs stay linear.
  const rarely = (action) => () => random.below(steps) < 40 && action();

  /**
   * Calls `update` or `getOrInsertComputed` with a callback that writes to the map, and may
   * overwrite the key or throw.
   */
  const writeInCallback = () => {
    const [method, asked] = [random.pick(['update', 'getOrInsertComputed']), anyKey()];
    if (method !== 'update' && model.has(asked)) return;
    const k = model.getKey(asked) ?? asked;
    const [lent, value, isFailing] = [copyOf(k), ++serial, random.oneIn(5)];
    const callback = () => {
      if (random.oneIn(2)) scribble(lent);
      for (const other of random.list(0, 6, () => (random.oneIn(4) ? k : anyKey()))) {
        if (random.oneIn(2)) assert.equal(map.delete(copyOf(other)), model.delete(other));
        else map.set(copyOf(other), store(other, ++serial));
      }
      if (isFailing) throw new Blown();
      return value;
    };
    if (isFailing) assert.throws(() => map[method](lent, callback), Blown);
    else assert.equal(map[method](lent, callback), store(k, value));
  };

  /**
   * Continues with the result of `mapValues` or `filter`, and keeps the original to check at the
   * end.
   */
  const derive = () => {
    if (!map.mapValues) return;
    run.drain();
    const [original, before, seen] = [map, copyOf(model.entries()), []];
    const note = (value, k) => (seen.push([copyOf(k), value]), scribble(k), value);
    if (random.oneIn(2)) {
      map = map.mapValues((value, k) => -note(value, k));
      before.forEach(([k, value]) => model.set(k, -value));
    } else {
      map = map.filter((value, k) => note(value, k) % 4);
      before.forEach(([k, value]) => value % 4 || model.delete(k));
    }
    assert.deepEqual(seen, before);
    assert.equal(map.constructor, original.constructor);
    assert.equal(map.comparer, original.comparer);
    checkWhole(map);
    left.push([original, before]);
  };

  const actions = (adds, deletes) => ({
    set: [
      4 * adds,
      keyed(
        (k, value) => map.set(k, value) === map,
        (k, value) => (store(k, value), true),
      ),
    ],
    getOrInsert: [adds, keyed((k, value) => map.getOrInsert(k, value), insert)],
    getOrInsertComputed: [adds, keyed((k, v) => map.getOrInsertComputed(k, () => v), insert)],
    update: [
      adds,
      keyed((k, value) => map.update(k, (old) => (assert.equal(old, model.get(k)), value)), store),
    ],
    writeInCallback: [2, writeInCallback],
    setAll: [
      adds,
      () => {
        const entries = random.list(0, 4, () => [anyKey(), ++serial]);
        run.both(
          () => lend(entries, (lent) => map.setAll(lent) === map),
          () => (entries.forEach(([k, value]) => store(k, value)), true),
        );
      },
    ],
    delete: [
      deletes,
      keyed(
        (k) => map.delete(k),
        (k) => model.delete(k),
        () => (random.oneIn(8) ? key() : takeKey()),
      ),
    ],
    get: [6, read('get')],
    has: [3, read('has')],
    getKey: [3, read('getKey')],
    open: [1, () => run.hold(map.entries(), model.watch())],
    advance: [8, () => run.advance()],
    compareAll: [2, rarely(compareAll)],
    clear: [1, rarely(() => random.oneIn(6) && (map.clear(), model.clear(), (known = [])))],
    clone: [
      1,
      rarely(() => {
        if (random.oneIn(2)) return left.push([map.clone(), copyOf(model.entries())]);
        run.drain();
        left.push([map, copyOf(model.entries())]);
        map = map.clone();
      }),
    ],
    derive: [1, rarely(derive)],
    ...more?.(() => map, run),
  });

  const phases = [actions(6, 2), actions(2, 20), actions(0, 70), actions(3, 4)];
  for (const phase of phases) {
    run.play(steps, phase, () => assert.equal(map.size, model.size));
    compareAll();
    checkWhole(map);
  }
  run.drain();
  for (const [k, value] of model.entries()) assert.equal(map.get(k), value);
  for (const [copy, entries] of left) {
    assert.deepEqual([...copy], entries);
    for (const [k, value] of entries) assert.equal(copy.get(k), value);
  }
}
