/**
 * Hides a collection's storage from deep equality, printing and deep freezing. A #private field on
 * the collection itself would not work through a Proxy, and defining a non-enumerable one is slow.
 */
export class Hidden<T> {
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
/** The field for a collection's other storage. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol('state');
