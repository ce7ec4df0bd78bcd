import { number, tuple } from '@tuplekey/hash';
import { recipeOf } from '@tuplekey/hash/internal';
import { flatKeysOf } from './flat-keys';

it('is undefined for a tuple from a release that has no writers, whatever its parts', () => {
  const pair = tuple(number, number);
  const older = {
    ...pair,
    [Symbol.for('tuplekey.recipe')]: { ...recipeOf(pair), writers: undefined },
  };
  expect([flatKeysOf(pair).type, flatKeysOf(older)]).toEqual(['tuple', undefined]);
});
