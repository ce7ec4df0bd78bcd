import { OURS } from '../results';

const LABELS: Readonly<Record<string, string>> = {
  [OURS]: 'tuplekey',
  tuple: 'tuplekey, typed tuple',
  record: 'tuplekey, typed record',
  objects: 'tuplekey, plain objects',
  joined: 'Joined strings',
  nested: 'Nested Maps',
};

/** What the page and the chart call a contender. */
export function labelOf(contender: string): string {
  return LABELS[contender] ?? contender;
}
