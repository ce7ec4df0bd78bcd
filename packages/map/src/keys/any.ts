// A registered symbol, so that two loaded copies of the library share it.
/** In a pattern of a `Table` or a `RuleMap`, stands for any one part. */
export const ANY: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.any');

type Loosened<K> = { readonly [P in keyof K]?: K[P] | typeof ANY };

/** Each leading run of a tuple's parts. An array of any length is its own. */
export type Leading<K extends readonly unknown[]> = K extends readonly [...infer Rest, unknown]
  ? K | Leading<Rest>
  : K;

/** A key in which any part may be `ANY`: a tuple, whole or cut short, or some fields of a record. */
export type Pattern<K> = unknown extends K
  ? readonly unknown[] | object
  : K extends readonly unknown[]
    ? Readonly<Leading<{ [P in keyof K]: K[P] | typeof ANY }>>
    : Loosened<K>;
