import { tuple } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { type Group, Groups } from '../../indexes/groups';
import { HashDirectory } from '../../indexes/hash-directory';
import { type KeyParts, type PartName, partOf } from '../../keys/key-parts';

/** The parts that a pattern gives values for, and those it only needs to be there. */
export interface Shape {
  readonly given: readonly PartName[];
  readonly needed: readonly PartName[];
}

/** A table's rows, grouped by the given parts of one shape. */
export class PartIndex {
  readonly groups: Groups;
  private readonly comparer: Untyped;
  /** With a `wider` index: the groups here that lie within each of its groups. */
  private readonly within = new Map<Group, Set<Group>>();

  /** @param wider An index that gives one part less, for `distinct`. */
  constructor(
    private readonly parts: KeyParts,
    private readonly shape: Shape,
    private readonly wider?: PartIndex,
  ) {
    this.comparer = tuple(...shape.given.map((name) => parts.comparerOf(name)));
    this.groups = new Groups(new HashDirectory(this.comparer));
  }

  /** The given parts of a pattern, safe from later changes to it. */
  probeOf(pattern: unknown): unknown {
    return this.comparer.copy!(this.project(pattern));
  }

  /** The group for a key about to be added, if it has this shape. Follow with `add` or `release`. */
  obtain(key: unknown): Group | undefined {
    const fits = this.shape.needed.every((name) => this.parts.has(key, name));
    return fits ? this.groups.obtain(this.project(key)) : undefined;
  }

  /** Call it on the wider index first. */
  add(row: number, group: Group | undefined): void {
    this.groups.link(row, group);
    if (this.wider === undefined || group?.size !== 1) return;
    const outer = this.wider.groups.groupOf(row)!;
    if (!this.within.get(outer)?.add(group)) this.within.set(outer, new Set([group]));
  }

  /** Call it on the wider index last. */
  remove(row: number): void {
    const group = this.groups.groupOf(row);
    this.groups.link(row, undefined);
    if (this.wider === undefined || group?.size !== 0) return;
    const outer = this.wider.groups.groupOf(row)!;
    const inner = this.within.get(outer)!;
    inner.delete(group);
    if (inner.size === 0) this.within.delete(outer);
  }

  /** The first row of each group within a group of the wider index, in ascending order. */
  firstRowsWithin(outer: Group): number[] {
    const rows = Array.from(this.within.get(outer) ?? [], (group) => this.groups.rowFrom(group, 0));
    return rows.sort((a, b) => a - b);
  }

  clear(): void {
    this.groups.clear();
    this.within.clear();
  }

  private project(key: unknown): unknown[] {
    return this.shape.given.map((name) => partOf(key, name));
  }
}
