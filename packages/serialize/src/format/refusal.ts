import { messageOf, SnapshotError, type SnapshotErrorCode } from './error';

/** Paths are cut to about this many characters. */
const MAX_PATH = 120;

/** A value that cannot be saved. It gathers its path while the walk unwinds. */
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

/** What was thrown at `step` inside a value, as a refusal. A getter or proxy may throw anything. */
export function prependPath(thrown: unknown, step: string): Refusal {
  const refusal =
    thrown instanceof Refusal
      ? thrown
      : new Refusal('unsupported', `could not be read (${messageOf(thrown)})`, { cause: thrown });
  refusal.path = step + refusal.path;
  return refusal;
}
