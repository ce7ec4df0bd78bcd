// Stands in for compile.ts in the builds for browsers, which must hold no generated code.
import type { Kernel, Shape } from './kernel';

export function specialise(_shape: Shape, shared: Kernel): Kernel {
  return shared;
}
