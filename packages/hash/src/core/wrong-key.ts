import { fieldStep, show } from './show';

const DETAIL = /* @__PURE__ */ Symbol.for('tuplekey.wrongKey');
const MISFIT = /* @__PURE__ */ Symbol.for('tuplekey.misfit');
const ADVICE = 'Pass a key that fits the comparer';

/** Marks an error as saying that a value cannot be a key here, rather than that something broke. */
export function asMisfit<E extends object>(error: E, advice = ''): E {
  return Object.defineProperty(error, MISFIT, { value: advice });
}

export function isMisfit(error: unknown): boolean {
  return adviceOf(error) !== undefined;
}

/** `detail` is the message after the word "key", so that outer comparers can put a path in front. */
export function keyError(detail: string, advice = ADVICE): TypeError {
  const error = asMisfit(new TypeError(`key${detail}. ${advice}.`), advice);
  return Object.defineProperty(error, DETAIL, { value: detail });
}

function detailOf(error: unknown): string | undefined {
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
export function afterStep(error: unknown, step: string, advice = adviceOf(error)): unknown {
  const detail = detailOf(error);
  return detail === undefined ? error : keyError(step + detail, advice);
}

/** Makes a `wrongKey` error name the index of a `MultiIndex` that it arose in. */
export function inIndex(error: unknown, index: string): unknown {
  const renamed = afterStep(error, '') as Error;
  return renamed === error
    ? error
    : new TypeError(`In the index ${show(index)}, ${renamed.message}`);
}

/** Makes a `wrongKey` error of a `valueComparer` speak of a value. */
export function inValue(error: unknown): unknown {
  const detail = detailOf(error);
  if (detail === undefined) return error;
  return new TypeError(`value${detail}. Pass a value that fits the valueComparer.`);
}

/** Makes a `wrongKey` error name the position or field it arose in. */
export function inPart(error: unknown, part: PropertyKey): unknown {
  return afterStep(error, typeof part === 'string' ? fieldStep(part) : `[${String(part)}]`);
}
