import type { BuiltInComparer } from '../core/comparer';
import { builtIn } from '../core/recipe';
import { hashIdentity, itself, sameValueZero } from '../core/same-value';
import { IDENTITY } from '../core/tags';
import { EVERY_KIND, primitiveWriter, type Writer } from '../core/writer';

function identityWriter(): Writer {
  return {
    ...primitiveWriter(EVERY_KIND, (key, out) => out.sameValue(key)),
    trace: (code, key) =>
      code.sample.peek() === IDENTITY ? code.reference(key) : code.primitive(key, EVERY_KIND),
  };
}

/**
 * Compares keys as the native `Map` does: primitives by value, and objects by reference. It has no
 * order, so it cannot be used in a sorted collection.
 */
export const identity: BuiltInComparer<unknown> = /* @__PURE__ */ builtIn(
  'identity',
  {
    name: 'identity',
    hash: hashIdentity,
    equals: sameValueZero,
    copy: itself,
  },
  [],
  { writer: /* @__PURE__ */ identityWriter() },
);
