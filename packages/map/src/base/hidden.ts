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

// The internal members of collections are named by symbols, so that a user's subclass may use any
// name that is not public. Each is documented where it is first declared.
export const KIND: unique symbol = /* @__PURE__ */ Symbol('kind');
export const ITEM_TYPE: unique symbol = /* @__PURE__ */ Symbol('item type');
export const KEY_VERSION: unique symbol = /* @__PURE__ */ Symbol('key version');
export const CURSOR: unique symbol = /* @__PURE__ */ Symbol('cursor');
export const ITERATOR: unique symbol = /* @__PURE__ */ Symbol('iterator');
export const GET_OR_ABSENT: unique symbol = /* @__PURE__ */ Symbol('get or absent');
export const COPY_KEY: unique symbol = /* @__PURE__ */ Symbol('copy key');
export const COPY_VALUE: unique symbol = /* @__PURE__ */ Symbol('copy value');
export const SET_COPIES: unique symbol = /* @__PURE__ */ Symbol('set copies');

/** Means that a key is missing, where `undefined` could be a stored value. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');
