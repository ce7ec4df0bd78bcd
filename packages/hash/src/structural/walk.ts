import { definedIn } from '../core/fields';
import type { Untyped } from '../core/recipe';
import { markInvalidKey } from '../core/wrong-key';
import { type Kind, kindOf } from '../core/kind';

export const MAX_DEPTH = 256;
/** An object counts each time it is reached, since a key of shared objects can double at each level. */
export const MAX_OBJECTS = 1_000_000;

/** What sets one structural comparer apart from `structural` itself. */
export interface Rules {
  /** The comparers of the classes that go by their own rule. */
  readonly comparers: readonly Untyped[];
  /** The index of an object's comparer, or its kind. It may throw to refuse the object. */
  classify(value: object): number | Kind;
  /** Copies an object that goes by the comparer at `index`, or gives it back if it cannot. */
  copy?(value: object, index: number): unknown;
  /** Whether these are values rather than keys, so that their size has no limit. */
  readonly isForValues?: boolean;
  /** Whether a field that holds `undefined` counts as missing. */
  readonly ignoresUndefined?: boolean;
}

/** What an array or a map of `items` items counts for, in objects. */
export function weightOf(items: number): number {
  return 1 + (items >>> 5);
}

export function tooLarge(): RangeError {
  return markInvalidKey(
    new RangeError(
      `The key holds more than ${MAX_OBJECTS} nested objects, counting each time one is reached. ` +
        'Key by a part of it with by(), or by reference with identity.',
    ),
  );
}

/** One pass through a key, which keeps the key within its limits. */
export class Walk {
  private left: number;

  constructor(readonly rules: Rules | undefined) {
    this.left = rules?.isForValues ? Infinity : MAX_OBJECTS;
  }

  /** How an object or a function is compared. A number is the index of one of the rules' comparers. */
  kindOf(value: object): number | Kind {
    if (this.rules !== undefined) return this.rules.classify(value);
    return typeof value === 'function' ? 'reference' : kindOf(value);
  }

  /** Those of a plain object's `names` that are part of the key. */
  counted<N extends string | symbol>(object: object, names: N[]): N[] {
    return this.rules?.ignoresUndefined ? definedIn(object, names) : names;
  }

  comparer(index: number): Untyped {
    return this.rules!.comparers[index];
  }

  /** Counts an object at `depth`, and gives the depth of its items. A cycle ends here too. */
  enter(depth: number, items = 0): number {
    if (depth > 0 && (this.left -= weightOf(items)) < 0) throw tooLarge();
    if (depth < MAX_DEPTH) return depth + 1;
    const problem = `contains a cycle, or is nested more than ${MAX_DEPTH} levels deep`;
    throw this.rules?.isForValues
      ? new RangeError(`A value ${problem}. Pass a comparer for the values, such as identity.`)
      : markInvalidKey(
          new RangeError(
            `The key ${problem}. Key by a part of it with by(), or by reference with identity.`,
          ),
        );
  }

  /** Counts binary data, which has no depth and is far cheaper to read than items are. */
  read(depth: number, bytes: number): void {
    this.enter(Math.min(depth, 1), bytes / 32);
  }
}
