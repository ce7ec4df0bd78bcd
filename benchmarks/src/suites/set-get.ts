import { loadLibraries } from '../contenders/libraries';
import { otherForms, plain } from '../contenders/ours';
import { setAndGet } from '../contenders/set-and-get';
import { JOINED, NESTED } from '../contenders/workarounds';
import { variantOf, VARIANTS } from '../keys/workloads';
import { loadBrowserBuild } from '../method/builds';
import { OURS } from '../results';
import type { Suite } from './suite';

/** A library's share of a comparison's time. The fastest gets several rounds, the slowest one. */
const LIBRARY_SHARE = 0.25;

export const setGet: Suite = {
  name: 'set-get',
  subjects: VARIANTS,
  async measure(subject, { builds, pace, hasLibraries }) {
    const { workload, isParsed } = variantOf(subject);
    const columns = workload.columns();
    const ours = [...builds, await loadBrowserBuild()].map(plain);
    const contenders = [...ours, JOINED, NESTED, ...otherForms(builds[0], columns)];
    const main = await setAndGet(contenders, columns, isParsed, pace);
    if (!hasLibraries) return main;

    // The libraries are timed in a separate contest, so that their garbage cannot change the figures above.
    const libraries = await setAndGet(
      [contenders[0], ...(await loadLibraries())],
      columns,
      isParsed,
      {
        ...pace,
        ms: pace.ms * LIBRARY_SHARE,
        allowanceMs: pace.ms * LIBRARY_SHARE,
      },
    );
    return main.map((comparison, i) => ({
      ...comparison,
      standings: {
        ...comparison.standings,
        ...libraries[i].standings,
        [OURS]: comparison.standings[OURS],
      },
    }));
  },
};
