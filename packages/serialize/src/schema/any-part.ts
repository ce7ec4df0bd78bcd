/** `ANY`, by its registered name, so that it is the same in every loaded copy of the library. */
export const ANY_PART: symbol = /* @__PURE__ */ Symbol.for('tuplekey.any');
