// Replaces compile.ts in the browser builds, which must not compile code.

export function compile(): undefined {
  return undefined;
}
