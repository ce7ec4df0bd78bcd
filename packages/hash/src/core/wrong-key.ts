import { fieldStep, show } from './show';

const DETAIL = /* @__PURE__ */ Symbol.for('tuplekey.wrongKey');
const MISFIT = /* @__PURE__ */ Symbol.for('tuplekey.misfit');
const ADVICE = 'Pass a key that fits the comparer';

/** Marks an error as saying that a value cannot be a key here, rather than that something broke. */
export function markInvalidKey<E extends object>(error: E, advice = ''): E {
  return Object.defineProperty(error, MISFIT, { value: advice });
}

export function isInvalidKeyError(error: unknown): boolean {
  return adviceOf(error) !== undefined;
}

/** `detail` is the message after the word "key", so that outer comparers can put a path in front. */
export function keyError(detail: string, advice = ADVICE): TypeError {
  const error = markInvalidKey(new TypeError(`key${detail}. ${advice}.`), advice);
  return Object.defineProperty(error, DETAIL, { value: detail });
}

export function keyErrorDetail(error: unknown): string | undefined {
  return (error as { [DETAIL]?: string } | null | undefined)?.[DETAIL];
}

function adviceOf(error: unknown): string | undefined {
  return (error as { [MISFIT]?: string } | null | undefined)?.[MISFIT];
}

/** The error of a typed comparer that was given something else. */
export function wrongKey(expected: string, value: unknown): TypeError {
  return keyError(` must be ${expected}, got ${show(value)}`);
}

/** Makes a `wrongKey` error say that it arose one `step` into the key. Other errors pass unchanged. */
export function prependPath(error: unknown, step: string, advice = adviceOf(error)): unknown {
  const detail = keyErrorDetail(error);
  return detail === undefined ? error : keyError(step + detail, advice);
}

/** Makes a `wrongKey` error name the position or field it arose in. */
export function inPart(error: unknown, part: PropertyKey): unknown {
  return prependPath(error, typeof part === 'string' ? fieldStep(part) : `[${String(part)}]`);
}
