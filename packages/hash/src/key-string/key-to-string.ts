import type { Comparer, TupleHint } from '../core/comparer';
import { asComparer } from '../core/recipe';
import { spellContent, type Speller } from './content';
import { spellerOf } from './spellers';

const spellers = /* @__PURE__ */ new WeakMap<object, Speller>();

/**
 * A readable string that is the same exactly when keys are equal under `comparer` (`structural` by
 * default), in every process and every later release. JSON values give RFC 8785 canonical JSON. What
 * goes by identity, or by a plug-in with no `canonical`, is a `TypeError`.
 */
export function keyToString<K>(key: K | TupleHint, comparer?: Comparer<K>): string {
  if (comparer === undefined) return spellContent(key);
  let spell = spellers.get(comparer);
  if (spell === undefined) {
    spell = spellerOf(asComparer(comparer, 'The second argument of keyToString()'));
    spellers.set(comparer, spell);
  }
  return spell(key);
}
