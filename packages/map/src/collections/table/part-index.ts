import { tuple } from '@tuplekey/hash';
import { isInvalidKeyError, listOf, sameList, sameValueZero } from '@tuplekey/hash/internal';
import { type Chain, Chains } from '../../indexes/chains';
import { type KeyParts, type PartName, partOf } from '../../keys/key-parts';

/** A table's rows, grouped by the values of some of their parts. */
export class PartIndex {
  readonly chains: Chains;
  private readonly names: readonly PartName[];

  /**
   * @param given The parts to group by. If there is just one, it is the directory's key by itself.
   * @param needed Other parts that a key must also have.
   */
  constructor(
    private readonly parts: KeyParts,
    readonly given: readonly PartName[],
    readonly needed: readonly PartName[],
  ) {
    const comparers = given.map((name) => parts.comparerOf(name));
    this.names = parts.isFixed ? [] : [...given, ...needed];
    this.chains = new Chains(given.length === 1 ? comparers[0] : tuple(...comparers));
  }

  isFor(given: readonly PartName[], needed: readonly PartName[]): boolean {
    return (
      sameList(this.given, given, sameValueZero) && sameList(this.needed, needed, sameValueZero)
    );
  }

  /** Returns the chain of the keys that agree with `pattern` in the given parts. */
  find(pattern: unknown): Chain | undefined {
    try {
      return this.chains.directory.find(this.valuesIn(pattern));
    } catch (error) {
      // The directory's error cannot name the invalid part, and these checks do.
      if (isInvalidKeyError(error)) {
        for (const name of this.given) this.parts.checkPart(name, partOf(pattern, name));
      }
      throw error;
    }
  }

  /**
   * Returns the chain of a key that is about to be added, or undefined if the key lacks one of the
   * parts. The caller must `add` a row to the chain, or `release` it.
   */
  obtain(key: unknown): Chain | undefined {
    const { names } = this;
    for (let i = 0; i < names.length; i++) if (!this.parts.has(key, names[i])) return undefined;
    return this.chains.obtain(this.valuesIn(key));
  }

  private valuesIn(key: unknown): unknown {
    const { given } = this;
    if (given.length === 1) return partOf(key, given[0]);
    if (given.length === 2) return listOf(partOf(key, given[0]), partOf(key, given[1]));
    return given.map((name) => partOf(key, name));
  }
}
