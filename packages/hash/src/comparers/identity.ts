import type { BuiltInComparer } from '../core/comparer';
import { builtIn } from '../core/recipe';
import { hashIdentity, hashReference, itself, sameValueZero } from '../core/same-value';
import { IDENTITY } from '../core/tags';
import { EVERY_KIND, primitiveWriter, type Writer } from '../core/writer';
import { BY_IDENTITY } from '../core/written-key';

function identityWriter(): Writer {
  return {
    ...primitiveWriter(EVERY_KIND, (key, out) => out.sameValue(key)),
    trace(code, key) {
      if (code.sample.peek() !== IDENTITY) return code.primitive(key, EVERY_KIND);
      code.constant();
      code.require(`typeof ${key} === 'object' && ${key} !== null || typeof ${key} === 'function'`);
      return code.judged(key, `${code.use(hashReference)}(${key}, seed)`, BY_IDENTITY);
    },
  };
}

/** Compares as the native `Map` does: primitives by value, objects by reference. It has no order. */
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
