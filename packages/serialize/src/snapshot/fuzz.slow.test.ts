import { fuzz } from '../testing/fuzz';
import { useFolder } from '../testing/helpers';

const at = useFolder();

it('either throws a SnapshotError or loads a consistent collection, for each mutated snapshot', () => {
  const outcomes = fuzz(4000, at('cases'));
  // The test would prove nothing if an early check rejected every mutation.
  expect(outcomes.loaded).toBeGreaterThan(200);
  expect(Object.keys(outcomes)).toEqual(
    expect.arrayContaining(['corrupt', 'comparer', 'duplicate']),
  );
});
