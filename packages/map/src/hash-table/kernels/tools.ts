import { WHOLE } from '../../keys/layout';
import { kindBit, same } from '../../keys/primitives';
import { FEW, FLOATS, INTEGERS } from '../forms';
import { finish, mix, otherWord, textWord } from '../hashing';
import { EMPTY } from '../indexed-rows';
import { DEAD, PAGE_BITS, PAGE_MASK } from '../rows';
import { DEAD_WORD, wordOf } from '../words';

/** The key is not there. */
export const MISSING = -1;

/** All that the kernel needs from other files. A copy compiled from its text can import nothing. */
// prettier-ignore
export const TOOLS = {
  DEAD, DEAD_WORD, EMPTY, FEW, FLOATS, INTEGERS, MISSING, PAGE_BITS, PAGE_MASK, WHOLE,
  finish, kindBit, mix, otherWord, same, textWord, wordOf,
};
