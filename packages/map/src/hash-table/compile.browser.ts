// Stands in for compile.ts in the builds for browsers, which must compile no code.

export const BUSY_CALLS = 0;

export function compile(): undefined {
  return undefined;
}

export { compile as compileWriter };
