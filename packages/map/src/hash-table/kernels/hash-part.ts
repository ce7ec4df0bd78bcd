import { hashIdentity, hashText } from '@tuplekey/hash/internal';
import { BOOLEAN, kindBit, NULLISH, NUMBER, STRING } from '../../keys/primitives';
import { HASH_MASK, mix, MULTIPLIER } from '../mixing';
import { UNDECIDED } from './kernel';
import { MAX_SHORT_LENGTH, type Plan } from './learned';

/** Secret bits for one part of a key, or UNDECIDED if the part is not flat. */
export const hashPart = (part: unknown, { kinds, positions }: Plan): number => {
  if (typeof part !== 'string') return hashOther(part, kinds);
  if (!(kinds & STRING)) return UNDECIDED;
  const { length } = part;
  let hash = Math.imul(length + 1, MULTIPLIER);
  if (length <= MAX_SHORT_LENGTH) {
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ part.charCodeAt(i), MULTIPLIER);
  } else if (positions === undefined) {
    return hashText(part, hash) & HASH_MASK;
  } else {
    for (let i = 0; i < positions.length; i++) {
      const at = positions[i] + (length & (positions[i] >> 31));
      // A position outside the string reads unit 0. Masks do that with no branch to mispredict.
      const unit = part.charCodeAt(at & ((at - length) >> 31) & ~(at >> 31));
      hash = Math.imul(hash ^ unit, MULTIPLIER);
    }
  }
  return hash >>> 2;
};

const hashOther = (part: unknown, kinds: number): number => {
  if (typeof part === 'number' && (part | 0) === part)
    return kinds & NUMBER ? mix(0, 0, part | 0) >>> 2 : UNDECIDED;
  if (part === null) return kinds & NULLISH ? 1 : UNDECIDED;
  if (typeof part === 'boolean') return kinds & BOOLEAN ? (part ? 2 : 3) : UNDECIDED;
  return kindBit(part) & kinds ? hashIdentity(part, MULTIPLIER) >>> 2 : UNDECIDED;
};
