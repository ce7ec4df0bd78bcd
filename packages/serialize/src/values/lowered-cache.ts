/** A wire value, and what lowering it added to the `Lowerer`'s size and instance count. */
export interface Lowered {
  readonly wire: unknown;
  readonly size: number;
  readonly instances: number;
}

/** A small cache is enough, because references that multiply are met again soon. */
const MAX_ENTRIES = 4096;

/**
 * The objects lowered recently within one large key or value. An object that is met again reuses
 * its wire value. Without this, repeating `a = [a, a]` would build a small value whose wire value
 * fills the memory before it reaches the size limit.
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
