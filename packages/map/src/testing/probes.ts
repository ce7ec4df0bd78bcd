// Comparers and callbacks that count their calls, throw, or collide.
import { structural } from '@tuplekey/hash';

/** What a `Fuse` throws. */
export class Blown extends Error {
  override name = 'Blown';
}

/** Injects faults: it counts the calls to wrapped user code, and can make a chosen call throw. */
export class Fuse {
  private calls = 0;
  private blowsAt = -1;

  /** Returns `fn`, with its calls counted. */
  wrap(fn) {
    return (...args) => {
      if (this.calls++ === this.blowsAt) throw new Blown('user code failed');
      return fn(...args);
    };
  }

  /** A plug-in that behaves like `inner`, with its calls counted. */
  comparer(inner = structural) {
    const plugIn = { name: 'fused' };
    for (const method of ['hash', 'equals', 'compare', 'copy']) {
      if (inner[method]) plugIn[method] = this.wrap((a, b) => inner[method](a, b));
    }
    return plugIn;
  }

  /** How many calls `action` makes. */
  count(action): number {
    const before = this.calls;
    action();
    return this.calls - before;
  }

  /** Runs `action`, and makes call number `index` throw. Returns true if that call was reached. */
  blows(index: number, action): boolean {
    const at = (this.blowsAt = this.calls + index);
    try {
      action();
    } catch (error) {
      if (error instanceof Blown) return true;
      throw error;
    } finally {
      this.blowsAt = -1;
    }
    if (this.calls > at) throw new Error('The collection swallowed an error from user code.');
    return false;
  }

  /**
   * Runs `action` with its first call throwing, then its second, and so on until it completes.
   * Calls `check` after each failure, and returns the number of failures.
   */
  blowEverywhere(action, check): number {
    let failures = 0;
    for (; this.blows(failures, action); failures++) check();
    return failures;
  }
}

/** A plug-in like `inner` under which all values collide. */
export function constantHash(inner = structural) {
  const { equals, compare, copy } = inner;
  return { name: 'constant', hash: () => 7, equals, compare, copy };
}

/** The error that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('The call was expected to throw.');
}
