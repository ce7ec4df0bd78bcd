import type { Layout } from '../../keys/layout';
import { specialise } from './compile';
import { type Kernel, makeKernel } from './kernel';
import { TOOLS } from './tools';

const FORMS = 4;

const alwaysSearch: Kernel = (table, key, intent) => table.search(key, intent);

/** The kernel for a layout's keys in a form of storage. `strings` is as in `Shape`. */
export function kernelFor(layout: Layout, form: number, strings = 0): Kernel {
  return (layout.kernels[form + FORMS * strings] as Kernel) ?? create(layout, form, strings);
}

function create(layout: Layout, form: number, strings: number): Kernel {
  const { flatKinds: kinds, arity, fields, guesses, kernels, mayBeFlat } = layout;
  const shape = { form, kinds, isList: arity > 0, fields, isExact: !!(fields && guesses), strings };
  const keep = (kernel: Kernel): Kernel => (kernels[form + FORMS * strings] = kernel);
  return keep(mayBeFlat ? specialise(shape, makeKernel(shape, TOOLS, true), keep) : alwaysSearch);
}
