import { fieldStep, show } from './show';

const DETAIL = /* @__PURE__ */ Symbol.for('tuplekey.wrongKey');
const INVALID_KEY = /* @__PURE__ */ Symbol.for('tuplekey.misfit');
const ADVICE = 'Pass a key that fits the comparer';

/**
 * Marks an error as meaning "this value is not a valid key", as opposed to a failure in user code.
 * `advice` is the sentence that tells the user what to do.
 */
export function markInvalidKey<E extends object>(error: E, advice = ''): E {
  return Object.defineProperty(error, INVALID_KEY, { value: advice });
}

export function isInvalidKeyError(error: unknown): boolean {
  return adviceOf(error) !== undefined;
}

/**
 * Creates a `TypeError` with the message "key<detail>. <advice>." The error keeps `detail`, so that
 * an enclosing comparer can insert a path: "key must be…" becomes "key[1].name must be…".
 */
export function keyError(detail: string, advice = ADVICE): TypeError {
  const error = markInvalidKey(new TypeError(`key${detail}. ${advice}.`), advice);
  return Object.defineProperty(error, DETAIL, { value: detail });
}

/** Returns the `detail` of a `keyError`, or undefined for any other error. */
export function keyErrorDetail(error: unknown): string | undefined {
  return (error as { [DETAIL]?: string } | null | undefined)?.[DETAIL];
}

function adviceOf(error: unknown): string | undefined {
  return (error as { [INVALID_KEY]?: string } | null | undefined)?.[INVALID_KEY];
}

/** Creates the `keyError` "key must be <expected>, got <value>". */
export function wrongKey(expected: string, value: unknown): TypeError {
  return keyError(` must be ${expected}, got ${show(value)}`);
}

/** Adds `step` to the front of a `keyError`'s path. Other errors are returned unchanged. */
export function prependPath(error: unknown, step: string, advice = adviceOf(error)): unknown {
  const detail = keyErrorDetail(error);
  return detail === undefined ? error : keyError(step + detail, advice);
}

/** Adds an array index or a field name to the front of a `keyError`'s path. */
export function inPart(error: unknown, part: PropertyKey): unknown {
  return prependPath(error, typeof part === 'string' ? fieldStep(part) : `[${String(part)}]`);
}
