import type { BuiltInComparer } from '../core/comparer';
import { builtIn } from '../core/recipe';
import { hashIdentity, itself, sameValueZero } from '../core/same-value';
import { EVERY_KIND, readSameValue } from '../core/writer';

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
  { writer: { kinds: EVERY_KIND, write: (key, out) => out.sameValue(key), read: readSameValue } },
);
