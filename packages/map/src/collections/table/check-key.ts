import { type Fields, isPlainObject, show, wrongKey } from '@tuplekey/hash/internal';
import { ANY } from '../../keys/any';
import { itemAt, type KeyParts } from '../../keys/key-parts';
import { isPartial, misplacedPartial } from '../../keys/partial';

/** Throws if a key has no parts or has `ANY` or a `partial` as one. A comparer may accept those. */
export function checkKey({ type, fields }: KeyParts, key: unknown): void {
  if (type === 'structural' && !Array.isArray(key) && !isPlainObject(key)) {
    throw wrongKey('an array or a plain object', key);
  }
  if (!containsAny(key as Fields, fields)) return;
  throw new TypeError(
    `A Table's key cannot hold ANY, got ${show(key)}. To store patterns, use a RuleMap.`,
  );
}

function containsAny(key: Fields, fields: readonly string[] | undefined): boolean {
  if (Array.isArray(key)) {
    for (let i = 0; i < key.length; i++) if (isAny(itemAt(key, i))) return true;
    return false;
  }
  for (const name of fields ?? Object.keys(key)) if (isAny(key[name])) return true;
  return false;
}

function isAny(part: unknown): boolean {
  if (isPartial(part)) throw misplacedPartial();
  return part === ANY;
}
