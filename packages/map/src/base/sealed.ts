/**
 * Holds a collection's storage where deep equality, printing and freezing cannot reach it. A #private
 * field on the collection itself would not work through a Proxy, and defining a hidden one is slow.
 */
export class Sealed<T> {
  readonly #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }
}

/** The field for a collection's hash table. */
export const TABLE: unique symbol = /* @__PURE__ */ Symbol('table');
/** The field for whatever else it keeps. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol('state');
