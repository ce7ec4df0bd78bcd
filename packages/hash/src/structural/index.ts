import type { OrderedBuiltInComparer } from '../comparer';
import { builtIn } from '../recipe';
import { compareDeep } from './compare';
import { copyDeep } from './copy';
import { equalsDeep } from './equals';
import { hashDeep } from './hash';

function structuralAt(depth: number): OrderedBuiltInComparer<unknown> {
  return builtIn('structural', {
    name: 'structural',
    hash: (value: unknown, seed: number) => hashDeep(value, seed, depth),
    equals: (a: unknown, b: unknown) => equalsDeep(a, b, depth),
    compare: (a: unknown, b: unknown) => compareDeep(a, b, depth),
    copy: (value: unknown) => copyDeep(value, depth),
  });
}

/**
 * The default comparer. Primitives compare as in `Map`. Arrays, plain objects, dates, regular
 * expressions, typed arrays, `ArrayBuffer`, `Map` and `Set` compare by content, and objects with
 * `equals` and `hashCode` methods by those. Everything else goes by identity.
 */
export const structural: OrderedBuiltInComparer<unknown> = /* @__PURE__ */ structuralAt(0);

/** `structural` for one part of a key: the key itself has used a level of nesting. */
export const structuralPart: OrderedBuiltInComparer<unknown> = /* @__PURE__ */ structuralAt(1);
