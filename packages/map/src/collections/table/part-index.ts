import { tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { type Group, Groups } from '../../indexes/groups';
import { HashDirectory } from '../../indexes/hash-directory';
import { type KeyParts, type PartName, partOf } from '../../keys/key-parts';

/** The parts that an index groups by (`given`), and others that a key must also have (`needed`). */
export interface IndexedParts {
  readonly given: readonly PartName[];
  readonly needed: readonly PartName[];
}

/** A table's rows, grouped by the values of some of their parts. */
export class PartIndex {
  readonly groups: Groups;
  private readonly names: readonly PartName[];

  constructor(
    private readonly parts: KeyParts,
    private readonly indexed: IndexedParts,
  ) {
    this.names = [...indexed.given, ...indexed.needed];
    this.groups = new Groups(new HashDirectory(comparerOfParts(parts, indexed.given)));
  }

  /** The group of the keys whose given parts equal `values`. */
  find(values: readonly unknown[]): Group | undefined {
    return this.groups.directory.find(values);
  }

  /**
   * Returns the group of a key that is about to be added, or undefined if the key lacks one of the
   * parts. The caller must `link` or `release` the group.
   */
  obtain(key: unknown): Group | undefined {
    const fits = this.names.every((name) => this.parts.has(key, name));
    return fits
      ? this.groups.obtain(this.indexed.given.map((name) => partOf(key, name)))
      : undefined;
  }
}

/** Compares lists of the values of some parts. */
export function comparerOfParts(parts: KeyParts, names: readonly PartName[]): Untyped {
  return tuple(...names.map((name) => parts.comparerOf(name)));
}
