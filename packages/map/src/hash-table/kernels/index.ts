import type { Layout } from '../../keys/layout';
import { specialise } from './compile';
import { type Kernel, type Kernels, makeKernel } from './kernel';
import { DECLINED, TOOLS } from './tools';

const FORMS = 4;

/** For a layout none of whose keys is flat. */
const NO_KERNELS: Kernels = {
  locate: (table, key, intent) => table.search(key, intent),
  update: () => DECLINED,
  compute: () => DECLINED,
};

/** The kernels for a layout's keys in a form of storage. `strings` is as in `Shape`. */
export function kernelsFor(layout: Layout, form: number, strings = 0): Kernels {
  return (layout.kernels[form + FORMS * strings] ??= create(layout, form, strings)) as Kernels;
}

/** Each kernel is made by its first call, since most shapes need only one. */
function create(layout: Layout, form: number, strings: number): Kernels {
  const { flatKinds: kinds, arity, fields, guesses, mayBeFlat } = layout;
  if (!mayBeFlat) return NO_KERNELS;
  const isExact = !!(fields && guesses);
  const maker =
    (job: keyof Kernels): Kernel =>
    (table, key, given) => {
      const shape = { job, form, kinds, isList: arity > 0, fields, isExact, strings };
      const keep = (kernel: Kernel): Kernel => (kernels[job] = kernel);
      return keep(specialise(shape, makeKernel(shape, TOOLS, true), keep))(table, key, given);
    };
  const kernels = { locate: maker('locate'), update: maker('update'), compute: maker('compute') };
  return kernels as Kernels;
}
