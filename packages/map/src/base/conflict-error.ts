/**
 * Thrown by a write that would break a uniqueness rule, such as adding a second record with the
 * same key to a unique index. The collection is left unchanged.
 */
export class ConflictError extends Error {
  /** Always `'ConflictError'`. */
  override readonly name = 'ConflictError';
  /** What is already in use: the key in a unique index, or the value in a one-to-one map. */
  readonly key: unknown;
  /**
   * The name of the unique index that has the key, or undefined if the collection has no indexes.
   */
  readonly index: string | undefined;

  /** Creates the error. `key` and `index` become the properties with those names. */
  constructor(message: string, key?: unknown, index?: string) {
    super(message);
    this.key = key;
    this.index = index;
  }
}
