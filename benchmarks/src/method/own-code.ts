// The engine optimizes a function for what that function has seen. Contenders that shared a loop
// would slow each other down, so each gets code of its own.

let compiled = 0;

/** Evaluates `source` with the fields of `scope` as variables. */
export function compile<T>(source: string, scope: Readonly<Record<string, unknown>> = {}): T {
  // The serial number keeps the engine from reusing one cached function for equal source texts.
  const body = `'use strict'; /* ${compiled++} */ return ${source};`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

/** A copy of `original`, which must use nothing but its arguments and globals. */
export function ownCopy<F extends (...args: never[]) => unknown>(original: F): F {
  return compile(`${original}`);
}
