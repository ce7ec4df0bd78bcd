import { HOSTILE_KEYS, randomLike } from '../../../testing/hostile-keys';
import { warmLibrary } from '../contenders';
import { add, atMost, type Figures, round, type Suite, sumBelow } from '../suite';
import { time } from '../timing';
import { fresh, type Key, shuffled } from '../workloads';

async function hostileAndRandom(family: string): Promise<Figures> {
  const { HashMap } = await warmLibrary();
  const fillAndFind = (keys: Key[]): number => {
    const inserts = keys.map((key) => key.map(fresh));
    const lookups = shuffled(keys).map((key) => key.map(fresh));
    return time(keys.length, sumBelow(keys.length), () => {
      const map = new HashMap<Key, number>();
      inserts.forEach((key, i) => map.set(key, i));
      return lookups.reduce((sum, key) => add(sum, map.get(key)), 0);
    });
  };
  const keys = HOSTILE_KEYS[family]();
  return { random: fillAndFind(randomLike(keys)), hostile: fillAndFind(keys) };
}

export const collisions: Suite = {
  name: 'collisions',
  title: 'Keys built to collide',
  tasks: [hostileAndRandom],
  run(runner) {
    const rows = Object.keys(HOSTILE_KEYS).map((family) => {
      const { hostile, random } = runner.measure(hostileAndRandom, family);
      return [family, round(hostile), round(random), hostile / random] as const;
    });
    const caption = 'Nanoseconds for one `set` and one `get` under the default comparer.';
    return {
      tables: [{ caption, rows: [['', 'these keys', 'random, same shape', 'ratio'], ...rows] }],
      targets: [
        atMost(
          'Colliding keys: time over random ones, worst family',
          Math.max(...rows.map((row) => row[3])),
          2,
        ),
      ],
    };
  },
};
