/** A value that has been lowered, and what lowering it used up. */
export interface Lowered {
  readonly wire: unknown;
  readonly size: number;
  readonly instances: number;
}

/** Enough for the references that multiply, which are met again soon. */
const MAX_ENTRIES = 4096;

/**
 * The objects lowered lately within one large key or value. One that is met again shares its wire
 * value, so that a small value whose references multiply cannot fill the memory.
 */
export class LoweredCache {
  private readonly known = new Map<unknown, Lowered>();

  get(value: unknown): Lowered | undefined {
    return this.known.get(value);
  }

  add(value: unknown, lowered: Lowered): void {
    if (this.known.size === MAX_ENTRIES) this.known.clear();
    this.known.set(value, lowered);
  }
}
