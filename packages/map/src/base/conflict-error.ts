/** Thrown by a write that would give a unique key a second owner. Nothing has changed. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError';
  /** What is already taken: a key, or a `BiMap`'s value. */
  readonly key: unknown;
  /** In a `MultiIndex`, the name of the index that holds the key. */
  readonly index: string | undefined;

  constructor(message: string, key?: unknown, index?: string) {
    super(message);
    this.key = key;
    this.index = index;
  }
}
