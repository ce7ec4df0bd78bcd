import { type Fields, namesOf } from '../core/fields';
import { sameValueZero } from '../core/same-value';
import { sameBag, sameList } from '../core/lists';
import { hashDeep } from './hash';
import { type Custom, isReference, type TypedArray, typedArrayName } from '../core/kind';
import { Walk } from './walk';

export function equalsDeep(a: unknown, b: unknown, depth: number, walk: Walk): boolean {
  if (a === b || !isReference(a) || !isReference(b)) return sameValueZero(a, b);
  const kind = walk.kindOf(a);
  if (kind !== walk.kindOf(b)) return false;
  switch (kind) {
    case 'array':
      return sameItems(a as unknown[], b as unknown[], walk.enter(depth, (a as []).length), walk);
    case 'object':
      return sameFields(a as Fields, b as Fields, depth, walk);
    case 'custom':
      return Boolean((a as Custom).equals(b));
    case 'Date':
      return sameValueZero((a as Date).getTime(), (b as Date).getTime());
    case 'RegExp':
      return String(a) === String(b);
    case 'typedArray':
      walk.countBytes(depth, (a as Uint8Array).byteLength);
      return (
        typedArrayName(a) === typedArrayName(b) &&
        sameList(a as TypedArray, b as TypedArray, sameValueZero)
      );
    case 'ArrayBuffer':
      walk.countBytes(depth, (a as ArrayBuffer).byteLength);
      return sameList(
        new Uint8Array(a as ArrayBuffer),
        new Uint8Array(b as ArrayBuffer),
        sameValueZero,
      );
    case 'Map':
      return sameMembers(a as Set<unknown>, b as Set<unknown>, walk.enter(depth) - 1, walk);
    case 'Set':
      return sameMembers(
        a as Set<unknown>,
        b as Set<unknown>,
        walk.enter(depth, (a as Set<unknown>).size),
        walk,
      );
    case 'reference':
      return false;
    default:
      return Boolean(walk.comparer(kind).equals(a, b));
  }
}

function sameItems(a: unknown[], b: unknown[], depth: number, walk: Walk): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalsDeep(a[i], b[i], depth, walk)) return false;
  return true;
}

function sameFields(a: Fields, b: Fields, depth: number, walk: Walk): boolean {
  const names = walk.keyFields(a, namesOf(a));
  const others = walk.keyFields(b, namesOf(b));
  const below = walk.enter(depth, names.length);
  if (names.length !== others.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (name !== others[i] && !Object.prototype.propertyIsEnumerable.call(b, name)) return false;
    if (!equalsDeep(a[name], b[name], below, walk)) return false;
  }
  return true;
}

/** Matches members one to one, because a native `Set` can hold two members of equal content. */
function sameMembers(
  a: Iterable<unknown>,
  b: Iterable<unknown>,
  depth: number,
  walk: Walk,
): boolean {
  return sameBag(
    [...a],
    [...b],
    // Hashing visits the members a second time. A new walk keeps that from counting towards the
    // key's size limit.
    (item, seed) => hashDeep(item, seed, depth, new Walk(walk.rules)),
    (x, y) => equalsDeep(x, y, depth, walk),
  );
}
