import { messageOf, SnapshotError, type SnapshotErrorCode } from './snapshot-error';

/** Longer paths are shortened in the middle. */
const MAX_PATH = 120;

/**
 * Thrown for a value that cannot be saved. As the stack unwinds, each enclosing container prepends
 * its step to `path`, such as `.owner` or `[2]`. The outermost caller converts it with `toError`.
 */
export class Refusal {
  path = '';

  /** @param problem The rest of a sentence whose subject is the value, with no full stop. */
  constructor(
    readonly code: SnapshotErrorCode,
    readonly problem: string,
    readonly options?: ErrorOptions,
  ) {}

  toError(subject: string): SnapshotError {
    const { path } = this;
    const half = MAX_PATH / 2;
    const shown = path.length > MAX_PATH ? `${path.slice(0, half)}…${path.slice(-half)}` : path;
    const message = `Cannot save ${subject}: ${shown} ${this.problem}.`;
    return new SnapshotError(this.code, message, this.options);
  }
}

export function unsupported(problem: string): Refusal {
  return new Refusal('unsupported', problem);
}

/**
 * Prepends `step` to the path of a caught `Refusal`, and returns it. Any other exception, such as
 * one from a getter or a proxy, is first wrapped in a `Refusal`.
 */
export function prependPath(thrown: unknown, step: string): Refusal {
  const refusal =
    thrown instanceof Refusal
      ? thrown
      : new Refusal('unsupported', `could not be read (${messageOf(thrown)})`, { cause: thrown });
  refusal.path = step + refusal.path;
  return refusal;
}
