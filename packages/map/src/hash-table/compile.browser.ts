// Stands in for compile.ts in the builds for browsers, which must compile no code.

export function compile(): undefined {
  return undefined;
}
