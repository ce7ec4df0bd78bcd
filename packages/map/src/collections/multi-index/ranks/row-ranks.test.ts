import assert from 'node:assert/strict';
import { forSeeds, times } from '../../../testing/random';
import { RowBits } from './row-bits';
import { RowTree } from './row-tree';

it.each([RowBits, RowTree])('%p agrees with a sorted array', (Class) => {
  forSeeds(30, (random) => {
    const capacity = random.pick([1, 255, 256, 257, 768, 1024, 5000]);
    const odds = random.pick([1, 2, 100]);
    const members = new Set(times(capacity, (row) => row).filter(() => random.oneIn(odds)));
    const set = new Class([...members], capacity);
    for (let i = 0; i < 200; i++) {
      const [row, isMember] = [random.below(capacity), random.oneIn(2)];
      set.put(row, isMember);
      members[isMember ? 'add' : 'delete'](row);
    }
    const rows = [...members].sort((a, b) => a - b);
    assert.deepEqual(
      times(rows.length, (rank) => set.rowAt(rank)),
      rows,
    );
    for (let row = 0, below = 0; row < capacity + 300; below += +members.has(row++)) {
      assert.equal(set.countBelow(row), below);
    }
  });
});
