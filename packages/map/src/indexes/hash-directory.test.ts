import { structural } from '@tuplekey/hash';
import fc from 'fast-check';
import { checkDirectory } from './check-directory';
import { HashDirectory } from './hash-directory';

const key = fc.oneof(
  { weight: 40, arbitrary: fc.nat(20) },
  { weight: 4, arbitrary: fc.constantFrom(undefined, null, 'a', '1', -0) },
  { weight: 1, arbitrary: fc.constantFrom(NaN, [1], 0.5, 1n) },
);
const step = fc.tuple(fc.constantFrom('add', 'add', 'drop', 'drop', 'step', 'copy'), key);

it('agrees with a Map and its iterator, in each of its forms and across them', () => {
  const property = fc.property(fc.array(step, { minLength: 60, maxLength: 200 }), (steps) => {
    let directory = new HashDirectory(structural);
    const model = new Map();
    let [cursor, iterator] = [directory.cursor(), model.keys()];
    steps.forEach(([action, key], id) => {
      const item = directory.find(key);
      expect(item?.id).toBe(model.get(key));
      if (action === 'add') {
        model.set(key, directory.obtain(key, () => ({ id, home: undefined })).id);
      }
      if (action === 'drop' && model.delete(key)) directory.drop(item);
      if (action === 'copy') cursor.directory = directory = directory.copy((each) => ({ ...each }));
      if (action === 'step') {
        const { done, value } = iterator.next();
        expect(cursor.advance()).toBe(!done);
        if (done) [cursor, iterator] = [directory.cursor(), model.keys()];
        else expect(cursor.key()).toEqual(value);
      }
      checkDirectory(directory);
    });
  });
  fc.assert(property, { numRuns: 150 });
});
