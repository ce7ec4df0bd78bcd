import { type Contender, loopsOf } from '../contenders/contender';
import { plain } from '../contenders/ours';
import { JOINED, NESTED } from '../contenders/workarounds';
import { type Columns, lookupsOf, supplier } from '../keys/columns';
import { times } from '../keys/random';
import { grid, WORKLOADS } from '../keys/workloads';
import { compareBytes, weigh } from '../method/weigh';
import type { Comparison } from '../results';
import type { Suite } from './suite';

/** From 1,000 to 1,000,000, in steps that sample every load factor between two resizes. */
const SIZES = times(12, (step) => Math.round(1000 * 1000 ** (step / 11)));
/** Small maps are weighed several at a time, so that the heap's own drift does not show. */
const MIN_ENTRIES = 100_000;

/** Each map is filled from its own copies of the strings, and those that it retains are counted. */
function bytesAnEntry(contender: Contender, columns: Columns): number {
  const size = columns[0].length;
  const { fill, find } = loopsOf(contender, columns.length);
  const inserts = supplier(columns, true);
  const lookups = lookupsOf(columns, false, 1000);
  function make(): unknown {
    const map = fill(inserts());
    if (find(map, lookups.columns()) !== lookups.checksum) {
      throw new Error(`${contender.name} lost entries.`);
    }
    return map;
  }
  return weigh(make, Math.ceil(MIN_ENTRIES / size)) / size;
}

export const memory: Suite = {
  name: 'memory',
  subjects: ['integers', ...Object.keys(WORKLOADS).filter((name) => WORKLOADS[name].text)],
  async measure(subject, { builds }) {
    const contenders = [...builds.map(plain), JOINED, NESTED];
    const compare = (measure: string, columns: Columns): Comparison =>
      compareBytes(
        measure,
        Object.fromEntries(contenders.map((each) => [each.name, bytesAnEntry(each, columns)])),
      );
    return subject === 'integers'
      ? SIZES.map((size) => compare(`${size}`, grid(size)))
      : [compare('text', WORKLOADS[subject].columns())];
  },
};
