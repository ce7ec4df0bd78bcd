/*
 * Checks, while saving, that a collection would load with all of its entries. Every collection that
 * is lowered, at any depth, gets a LoadCheck.
 *
 * A key of plain data under a built-in comparer is the collection's own copy, and is certain to
 * load. Any other key may have been changed in place, or may lose data when it is stored. At the
 * first such key, the check creates a scratch collection of the same kind, and from then on inserts
 * every entry into it as loading would.
 */
import type { Blueprint } from '@tuplekey/map/internal';
import { Refusal } from '../format/refusal';
import { insertEntry, type InsertFailure } from '../schema/insert-entry';
import { countOf, type Kind, KINDS, type Source, type Target } from '../schema/kinds';
import { type Index, type KeyLists, type KeyRule, keyRulesOf } from './key-rules';

/** Returns the definitions of a `MultiIndex` whose records are lists of keys. */
function definitionsOf(indexes: readonly [string, Index][]): object {
  const definitions = indexes.map(([name, { comparer, unique, sorted, many }], i) => {
    const read = many ? { keys: (all: KeyLists) => all[i] } : { key: (all: KeyLists) => all[i][0] };
    return [name, { ...read, comparer, unique, sorted }];
  });
  return Object.fromEntries(definitions);
}

function refusalOf({ code, problem, options }: InsertFailure): Refusal {
  const advice = 'so the snapshot would not load. Undo or replace what was changed in place';
  return new Refusal(code, `${problem}, ${advice}`, options);
}

export class LoadCheck {
  /** The rule for each compared element. Its `check` also saves the result for `addEntry`. */
  readonly rules: readonly KeyRule[];
  private readonly kind: Kind;
  private target: Target | undefined;
  /** The results of `check` for the current entry, by position in the entry. */
  private checked: unknown[] | undefined;

  /** @param entries Must restart at the first entry each time that it is iterated. */
  constructor(
    private readonly blueprint: Required<Blueprint>,
    private readonly entries: Source | unknown[],
  ) {
    this.rules = keyRulesOf(blueprint).map((rule, position) => ({
      ...rule,
      check: (value, reload, isLarge) =>
        ((this.checked ??= [])[position] = rule.check(value, reload, isLarge)),
    }));
    this.kind = KINDS[blueprint.kind];
  }

  /** Checks the entry at `index`. Call it after the entry's elements have been lowered. */
  addEntry(index: number, key: unknown, value: unknown): void {
    const { checked } = this;
    if (checked === undefined && this.target === undefined) return;
    this.checked = undefined;
    if (this.target === undefined) this.begin(index);
    const [ownKey, ownValue] = Object.assign([key, value], checked);
    this.add(ownKey, ownValue);
  }

  /**
   * Call it after the last entry. It detects merged `MultiMap` keys, which `size` would not show.
   */
  finish(keyCount: number | undefined): void {
    if (this.target === undefined || this.target.keyCount === keyCount) return;
    throw refusalOf({ code: 'duplicate', problem: 'has two keys that are now equal' });
  }

  /**
   * Creates the scratch collection, and inserts the first `count` entries, which needed no check.
   */
  private begin(count: number): void {
    const { arity, isCache, hasIndexes } = this.kind;
    const { Class, options } = this.blueprint;
    // A cache gets space for every entry, because eviction would hide a duplicate key.
    const given = isCache ? { comparer: options.comparer, max: countOf(this.entries) } : options;
    const first = hasIndexes ? definitionsOf(Object.entries(options) as [string, Index][]) : null;
    this.target = new Class(first as never, (hasIndexes ? undefined : given) as never) as Target;
    for (const entry of this.entries) {
      if (count-- === 0) break;
      if (arity === 1) this.add(entry, undefined);
      else this.add((entry as unknown[])[0], (entry as unknown[])[1]);
    }
  }

  private add(key: unknown, value: unknown): void {
    const failure = insertEntry(this.target!, this.kind, key, value);
    if (failure) throw refusalOf(failure);
  }
}
