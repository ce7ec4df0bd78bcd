import { optional, record, structural, tuple } from '@tuplekey/hash';
import { NULL, TEXT } from '@tuplekey/hash/internal';
import { BiMap, HashMap } from '..';
import { MapModel } from './map-model';
import { forSeeds, times } from './random';
import { replayMap } from './replay';

const NAMES = [...'abcdefg'];
const named = (items) => Object.fromEntries(items.map((item, i) => [NAMES[i], item]));
const parts = (width) => times(width, () => optional(structural));

/** For each way to write a key: its comparer, and the key of some parts. */
const SHAPES = {
  arrays: [() => undefined, (items) => items],
  'plain objects': [() => undefined, named],
  'nested arrays': [() => undefined, (items) => [items.slice(0, 2), { rest: items.slice(2) }]],
  tuples: [(width) => tuple(...parts(width)), (items) => items],
  records: [(width) => record(named(parts(width))), named],
};

const oneApart = (random) => {
  const at = random.below(40);
  return `${'-'.repeat(at)}${random.below(3)}${'-'.repeat(39 - at)}`;
};

/** Parts of ever more forms and sizes. */
const STAGES = [
  (random) => random.pick([0, 1, -1, 2 ** 31 - 1, random.below(40), random.below(40)]),
  (random) => random.pick([0.5, 2 ** 31, -(2 ** 31), 2 ** 53, NULL, TEXT, Infinity, -5e-324]),
  (random) => random.pick([-0, NaN, null, undefined, true, false, 1n, '', 'a']),
  oneApart,
];

/** Replays random calls on maps whose keys start with one form, and then take others. */
export function describeKeyForms(how: string): void {
  describe.each(Object.entries(SHAPES))(`%s, ${how}`, (_, [comparerOf, keyOf]) => {
    it.each([1, 2, 3, 4, 5, 6, 7])('agrees with a model at %i parts', (width) => {
      forSeeds(3, (random) => {
        const pace = random.pick([60, 250, 1000]);
        let made = 0;
        const part = () => {
          const reached = Math.min(Math.floor(made / pace), STAGES.length - 1);
          return STAGES[random.oneIn(width + 1) ? random.below(reached + 1) : 0](random);
        };
        const key = () => (made++, keyOf(times(width, part)));
        const Class = random.pick([HashMap, HashMap, BiMap]);
        replayMap(new Class({ comparer: comparerOf(width) }), new MapModel(), {
          random,
          key,
          steps: 300,
        });
      });
    });
  });
}
