import { WHOLE } from '../../keys/layout';
import { kindBit, same } from '../../keys/primitives';
import { FEW, FLOATS, INTEGERS, PRIMITIVES } from '../forms';
import { finish, mix, otherWord, textWord } from '../hashing';
import { EMPTY } from '../indexed-rows';
import { DEAD, PAGE_BITS, PAGE_MASK, VALUE } from '../rows';
import { DEAD_WORD, wordOf } from '../words';

// What a kernel is asked to do. A negative intent is a miss that FIND gave: add the key with that hash.
/** Give the key's row. If there is none, give a miss: the key's hash with every bit turned. */
export const FIND = 0;
/** Give the key's row, which is new if there was none. */
export const OBTAIN = 1;

/** A kernel's answer when it has neither called its callback nor written anything. */
export const DECLINED: unique symbol = /* @__PURE__ */ Symbol('declined');

/** All that the kernel needs from other files. A copy compiled from its text can import nothing. */
// prettier-ignore
export const TOOLS = {
  DEAD, DEAD_WORD, DECLINED, EMPTY, FEW, FLOATS, INTEGERS, FIND, OBTAIN, PAGE_BITS, PAGE_MASK,
  PRIMITIVES, VALUE, WHOLE, finish, kindBit, mix, otherWord, same, textWord, wordOf,
};
