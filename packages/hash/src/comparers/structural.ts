import { CAN_COMPILE } from '../core/can-compile';
import type { OrderedBuiltInComparer } from '../core/comparer';
import { builtIn, type Recipe, type Untyped } from '../core/recipe';
import { EVERY_KIND, primitiveWriter, type Writer } from '../core/writer';
import { compareDeep } from '../structural/compare';
import { copyDeep } from '../structural/copy';
import { equalsDeep } from '../structural/equals';
import { hashDeep } from '../structural/hash';
import { readValue, readWhole } from '../structural/read';
import { StructuralTracer } from '../structural/trace';
import { type Rules, Walk } from '../structural/walk';
import { StructuralWriter } from '../structural/write';

/** Returns the methods of a structural comparer for values nested `depth` levels inside a key. */
export function structuralMethods(rules: Rules | undefined, depth = 0): Untyped {
  return {
    hash: (value, seed) => hashDeep(value, seed, depth, new Walk(rules)),
    equals: (a, b) => equalsDeep(a, b, depth, new Walk(rules)),
    compare: (a, b) => compareDeep(a, b, depth, new Walk(rules)),
    copy: (value) => copyDeep(value, depth, new Walk(rules)),
  };
}

function structuralWriter(
  rules: Rules | undefined,
  refComparer: Untyped,
  depth: number,
  splitsPlainData: boolean,
): Writer {
  const writer = new StructuralWriter(rules, refComparer, splitsPlainData);
  const part = primitiveWriter(EVERY_KIND, (key, out) => writer.write(key, out, depth));
  part.read = readValue;
  if (!splitsPlainData) return part;
  const whole: Writer = {
    kinds: EVERY_KIND,
    write: (key, out) => writer.writeWhole(key, out),
    read: readWhole,
  };
  if (CAN_COMPILE) {
    const tracer = new StructuralTracer(rules);
    part.trace = (code, key) => tracer.trace(code, key);
    whole.trace = (code, key) => tracer.traceWhole(code, key);
  }
  return depth === 0 ? { ...part, whole } : part;
}

/** Makes a structural comparer, and the `partComparer` of its recipe. */
export function structuralOf<C>(
  type: 'structural' | 'structuralWith',
  rules: Rules | undefined,
  more: Partial<Recipe>,
): C {
  const at = (depth: number): Untyped => {
    const methods = structuralMethods(rules, depth);
    const name = rules ? {} : { name: type };
    return builtIn(type, { ...name, ...methods }, rules?.comparers, {
      ...more,
      writer: structuralWriter(rules, methods, depth, !!more.splitsPlainData),
      partComparer: () => part,
    });
  };
  const part = at(1);
  return at(0) as C;
}

/**
 * The default comparer, which compares keys by content.
 *
 * - Primitives are compared as in the native `Map`.
 * - Arrays, plain objects, dates, regular expressions, typed arrays, `ArrayBuffer`, `Map` and `Set`
 *   are compared by content. The order of an object's fields does not matter.
 * - An object with `equals` and `hashCode` methods is compared by those methods.
 * - Anything else, such as a class instance, is compared by identity. To change that for a class,
 *   use {@link structuralWith}.
 *
 * Keys of different types sort by type. `compare` throws a `TypeError` for a key that contains a
 * `Map`, a `Set`, a symbol, an object with `equals` and `hashCode`, or anything compared by
 * identity.
 */
export const structural: OrderedBuiltInComparer<unknown> = /* @__PURE__ */ structuralOf(
  'structural',
  undefined,
  { splitsPlainData: true },
);
