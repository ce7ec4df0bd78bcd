import { definedIn } from '../core/fields';
import type { Untyped } from '../core/recipe';
import { markInvalidKey } from '../core/wrong-key';
import { type Kind, kindOf } from '../core/kind';

const MAX_DEPTH = 256;
/**
 * The most objects in a key. An object counts each time it is reached, because repeating
 * `key = [key, key]` doubles the work of a walk while adding only one object.
 */
const MAX_OBJECTS = 1_000_000;
/** A key is large from this many objects on, which is about 65,000 items or 2 MB of bytes. */
const LARGE = 2048;
const SIZE_ADVICE = 'Use by() to compare a part of it, or identity to compare it by reference.';

/** How a structural comparer differs from `structural` itself. */
export interface Rules {
  /** The comparers for the classes that are not compared in the default way. */
  readonly comparers: readonly Untyped[];
  /**
   * Returns an index into `comparers`, or else the object's kind. May throw to reject the object.
   */
  classify(value: object): number | Kind;
  /** Copies an object that uses `comparers[index]`. Returns the object itself if it cannot. */
  copy?(value: object, index: number): unknown;
  /** Whether these are values rather than keys, so that their size has no limit. */
  readonly isForValues?: boolean;
  /** Whether a field that holds `undefined` counts as missing. */
  readonly ignoresUndefined?: boolean;
}

/** How much a container counts towards MAX_OBJECTS. An array of 320 items counts as 11 objects. */
function weightOf(items: number): number {
  return 1 + (items >>> 5);
}

function tooLarge(): RangeError {
  return markInvalidKey(
    new RangeError(
      `The key holds more than ${MAX_OBJECTS} nested objects, counting each time one is reached. ` +
        SIZE_ADVICE,
    ),
  );
}

/** The state of one traversal of a key. It enforces MAX_DEPTH and MAX_OBJECTS. */
export class Walk {
  private left: number;

  constructor(readonly rules: Rules | undefined) {
    this.left = rules?.isForValues ? Infinity : MAX_OBJECTS;
  }

  /** Whether so much has been counted that storing it all may take much memory. */
  get isLarge(): boolean {
    return this.left < MAX_OBJECTS - LARGE;
  }

  /**
   * Returns how an object or function is compared: its kind, or an index into `rules.comparers`.
   */
  kindOf(value: object): number | Kind {
    if (this.rules !== undefined) return this.rules.classify(value);
    return typeof value === 'function' ? 'reference' : kindOf(value);
  }

  /** Returns those of a plain object's field `names` that are part of the key. */
  keyFields<N extends string | symbol>(object: object, names: N[]): N[] {
    return this.rules?.ignoresUndefined ? definedIn(object, names) : names;
  }

  comparer(index: number): Untyped {
    return this.rules!.comparers[index];
  }

  /**
   * Counts a container at `depth`, and returns the depth of its items. Throws if the key exceeds a
   * limit, which is also how cycles are detected.
   */
  enter(depth: number, items = 0): number {
    if (depth > 0 && (this.left -= weightOf(items)) < 0) throw tooLarge();
    if (depth < MAX_DEPTH) return depth + 1;
    const problem = `contains a cycle, or is nested more than ${MAX_DEPTH} levels deep`;
    throw this.rules?.isForValues
      ? new RangeError(`A value ${problem}. Pass a comparer for the values, such as identity.`)
      : markInvalidKey(new RangeError(`The key ${problem}. ${SIZE_ADVICE}`));
  }

  /** Counts binary data. It adds no depth, and is cheap to read, so 32 bytes count as one item. */
  countBytes(depth: number, bytes: number): void {
    this.enter(Math.min(depth, 1), bytes / 32);
  }
}
