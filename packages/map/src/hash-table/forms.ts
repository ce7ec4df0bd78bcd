// The forms of a table's storage, in the order that a table moves through them. See keyed-rows.ts.
export const FEW = 0;
export const INTEGERS = 1;
export const FLOATS = 2;
export const PRIMITIVES = 3;
