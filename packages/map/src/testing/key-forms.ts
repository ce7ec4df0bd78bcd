import { optional, record, structural, tuple } from '@tuplekey/hash';
import { NULL, TEXT } from '@tuplekey/hash/internal';
import { BiMap, HashMap } from '..';
import { MapModel } from './map-model';
import { forSeeds, times } from './random';
import { replayMap } from './replay';

const NAMES = [...'abcdefg'];
const named = (items) => Object.fromEntries(items.map((item, i) => [NAMES[i], item]));
const parts = (width) => times(width, () => optional(structural));

/**
 * For each kind of container: its comparer for a number of parts, and a function that builds a key.
 */
const CONTAINERS = {
  arrays: [() => undefined, (items) => items],
  'plain objects': [() => undefined, named],
  'nested arrays': [() => undefined, (items) => [items.slice(0, 2), { rest: items.slice(2) }]],
  tuples: [(width) => tuple(...parts(width)), (items) => items],
  records: [(width) => record(named(parts(width))), named],
};

/** Returns one of many 40-character strings that differ in a single position. */
const oneApart = (random) => {
  const at = random.below(40);
  return `${'-'.repeat(at)}${random.below(3)}${'-'.repeat(39 - at)}`;
};

/** Generators of key parts. A run starts with the first, and gradually adds the others. */
const STAGES = [
  (random) => random.pick([0, 1, -1, 2 ** 31 - 1, random.below(40), random.below(40)]),
  (random) => random.pick([0.5, 2 ** 31, -(2 ** 31), 2 ** 53, NULL, TEXT, Infinity, -5e-324]),
  (random) => random.pick([-0, NaN, null, undefined, true, false, 1n, '', 'a']),
  oneApart,
];

/** Defines model tests for maps whose keys start with one form, and later have others. */
export function describeKeyForms(how: string): void {
  describe.each(Object.entries(CONTAINERS))(`%s, ${how}`, (_, [comparerOf, keyOf]) => {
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
