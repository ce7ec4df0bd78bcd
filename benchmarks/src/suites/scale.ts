import { plain } from '../contenders/ours';
import { setAndGet } from '../contenders/set-and-get';
import { JOINED, NESTED } from '../contenders/workarounds';
import { grid } from '../keys/workloads';
import type { Suite } from './suite';

/** The rounds that each size can afford: one at the largest takes about twenty seconds. */
const ROUNDS: Readonly<Record<string, number>> = { 100_000: 7, 1_000_000: 5, 10_000_000: 3 };

/** The same dense grid at sizes that outgrow the processor's caches. */
export const scale: Suite = {
  name: 'scale',
  subjects: Object.keys(ROUNDS),
  slowSubjects: ['10000000'],
  measure(subject, { builds, pace }) {
    const minRounds = Math.min(pace.minRounds, ROUNDS[subject]);
    const contenders = [...builds.map(plain), JOINED, NESTED];
    return setAndGet(contenders, grid(Number(subject)), false, { ...pace, minRounds });
  },
};
