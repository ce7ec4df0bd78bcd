import { fuzz } from '../testing/fuzz';
import { useFolder } from '../testing/helpers';

const at = useFolder();

it('ends each mutated snapshot in a SnapshotError or a sound collection', () => {
  const outcomes = fuzz(4000, at('cases'));
  // Mutations that all died at the door would prove nothing.
  expect(outcomes.loaded).toBeGreaterThan(200);
  expect(Object.keys(outcomes)).toEqual(
    expect.arrayContaining(['corrupt', 'comparer', 'duplicate']),
  );
});
