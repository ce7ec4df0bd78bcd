import { tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { type Group, Groups } from '../../indexes/groups';
import { HashDirectory } from '../../indexes/hash-directory';
import { type KeyParts, type PartName, partOf } from '../../keys/key-parts';

/** The parts that a pattern gives values for, and the other parts that a key must have to match. */
export interface Shape {
  readonly given: readonly PartName[];
  readonly needed: readonly PartName[];
}

/** A table's rows, grouped by the given parts of one shape. */
export class PartIndex {
  readonly groups: Groups;
  private readonly names: readonly PartName[];

  constructor(
    private readonly parts: KeyParts,
    private readonly shape: Shape,
  ) {
    this.names = [...shape.given, ...shape.needed];
    this.groups = new Groups(new HashDirectory(comparerOfParts(parts, shape.given)));
  }

  /** The group of the keys whose given parts equal `values`. */
  find(values: readonly unknown[]): Group | undefined {
    return this.groups.directory.find(values);
  }

  /** The group for a key about to be added, if it has this shape. Follow with `link` or `release`. */
  obtain(key: unknown): Group | undefined {
    const fits = this.names.every((name) => this.parts.has(key, name));
    return fits ? this.groups.obtain(this.shape.given.map((name) => partOf(key, name))) : undefined;
  }
}

/** Compares lists of the values of some parts. */
export function comparerOfParts(parts: KeyParts, names: readonly PartName[]): Untyped {
  return tuple(...names.map((name) => parts.comparerOf(name)));
}
