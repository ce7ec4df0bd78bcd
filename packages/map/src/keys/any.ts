// A registered symbol, so that two loaded copies of the library share it.
/**
 * The wildcard in a pattern: it matches any value of one part of a key. For example, the pattern
 * `['Oslo', ANY]` matches the keys `['Oslo', 2025]` and `['Oslo', 2026]`.
 */
export const ANY: unique symbol = /* @__PURE__ */ Symbol.for('tuplekey.any');

/** A record key in which each field may be missing or `ANY`. */
type Loosened<K> = { readonly [P in keyof K]?: K[P] | typeof ANY };

/**
 * Every prefix of the tuple `K`, from `[]` to `K` itself. For an array type, it is just that type.
 */
export type Leading<K extends readonly unknown[]> = K extends readonly [...infer Rest, unknown]
  ? K | Leading<Rest>
  : K;

/**
 * A pattern for keys of type `K`. For a tuple key it is the tuple or its leading parts, and for a
 * record key it is some of the fields. Any part may be `ANY`.
 */
export type Pattern<K> = unknown extends K
  ? readonly unknown[] | object
  : K extends readonly unknown[]
    ? Readonly<Leading<{ [P in keyof K]: K[P] | typeof ANY }>>
    : Loosened<K>;
