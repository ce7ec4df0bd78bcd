/*
 * Gives a busy shape its own copy of the kernel. The engine learns types for each function text, so
 * the shared kernel is compiled for every kind of key at once, and a copy for just one.
 *
 * The only text compiled is that of `makeKernel`. Shapes, field names among them, are passed as data.
 * Builds for browsers have compile.browser.ts in this file's place.
 */
import { type Kernel, makeKernel, type Shape } from './kernel';
import { TOOLS } from './tools';

/** A copy starts slow and takes a fraction of a millisecond to make, which few calls never repay. */
export const BUSY_CALLS = 500;
/** Copies are never freed. Shapes past this many keep the shared kernel. */
export const MAX_COPIES = 256;

const copies = /* @__PURE__ */ new Map<string, Kernel>();
let texts = 0;
let isRefused = false;

/** A kernel that acts as `shared`, and once it is busy hands its successor to `keep`. */
export function specialise(shape: Shape, shared: Kernel, keep: (kernel: Kernel) => void): Kernel {
  const id = JSON.stringify(shape);
  let calls = 0;
  const counting: Kernel = (table, key, given) => {
    if (++calls > BUSY_CALLS) keep(copies.get(id) ?? compile(id, shape) ?? shared);
    return shared(table, key, given);
  };
  return copies.get(id) ?? counting;
}

function compile(id: string, shape: Shape): Kernel | undefined {
  // A page reports even a caught attempt as a breach of its policy.
  if (isRefused || copies.size >= MAX_COPIES || 'document' in globalThis) return undefined;
  try {
    // A tool that has rewritten the text may have left names in it that a copy cannot reach.
    if (texts === 0) {
      freshCopy()({ ...shape, job: 'locate', isList: false, fields: [] }, TOOLS, false)(
        { search: () => 0 } as never,
        0,
        TOOLS.FIND,
      );
    }
    copies.set(id, freshCopy()(shape, TOOLS, false));
  } catch {
    isRefused = true;
  }
  return copies.get(id);
}

/** The number in the text keeps the engine from reusing an earlier copy. */
function freshCopy(): typeof makeKernel {
  // eslint-disable-next-line no-new-func
  return new Function(`'use strict'; return ${makeKernel} // ${texts++}`)();
}
