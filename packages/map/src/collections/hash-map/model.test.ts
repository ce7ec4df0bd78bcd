import { number, tuple } from '@tuplekey/hash';
import { HashMap } from '../..';
import { KEY_KINDS, shiftingKeys } from '../../testing/key-kinds';
import { MapModel } from '../../testing/map-model';
import { constantHash, Fuse } from '../../testing/probes';
import { forSeeds } from '../../testing/random';
import { replayMap } from '../../testing/replay';

describe.each(Object.entries(KEY_KINDS))('HashMap agrees with Map on %s', (_, kind) => {
  const replay = (random, span, steps) => {
    const capacity = random.pick([undefined, undefined, 0, 13, 700]);
    const map = new HashMap({ comparer: kind.comparer, capacity });
    const model = new MapModel(kind.id);
    if (kind.asStored) model.asStored = kind.asStored;
    replayMap(map, model, { random, steps, key: () => kind.make(random, span) });
  };

  it('in small maps', () => forSeeds(4, (random) => replay(random, random.pick([3, 9, 40]), 60)));
  it('in large maps', () => forSeeds(1, (random) => replay(random, 20_000, 2000)));
});

describe('HashMap agrees with Map', () => {
  it.each([
    'pairs of numbers, typed',
    'triples of numbers, by default',
    'records of two numbers, by default',
    'a string and a number, by default',
  ])('over several pages of %s', (name) => {
    const { comparer, make, id } = KEY_KINDS[name];
    forSeeds(1, (random) => {
      const key = () => make(random, 100_000);
      replayMap(new HashMap({ comparer }), new MapModel(id), { random, key, steps: 5000 });
    });
  });

  it('when keys change form midway', () => {
    forSeeds(25, (random) => {
      const key = shiftingKeys(random, random.pick([4, 100]));
      replayMap(new HashMap(), new MapModel(), { random, key, steps: random.pick([20, 150]) });
    });
  });

  it.each([
    ['a constant hash', () => constantHash()],
    ['constant parts', () => tuple(constantHash(), constantHash())],
    ['a comparer that throws', (fuse) => fuse.comparer()],
    ['a part that throws', (fuse) => tuple(number, fuse.comparer())],
    ['colliding parts that throw', (fuse) => tuple(constantHash(), fuse.comparer(constantHash()))],
  ])('under %s', (_, comparerFor) => {
    forSeeds(5, (random) => {
      const fuse = new Fuse();
      const map = new HashMap({ comparer: comparerFor(fuse) });
      const key = () => [random.below(8), [random.below(8)]];
      replayMap(map, new MapModel(), { random, key, fuse, steps: 120 });
    });
  });
});
