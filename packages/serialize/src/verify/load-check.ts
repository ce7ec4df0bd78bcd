/*
 * Finds out, while saving, whether a collection would load as it is. Each collection that is
 * lowered, at any depth, gets a trial.
 *
 * A key of plain data under a built-in comparer is the collection's own copy, and is sure to load.
 * Any other may have been changed in place, or may lose something on the way. From the first such
 * entry on, the trial files the entries in an empty collection of the same kind, as loading will.
 */
import { MultiIndex } from '@tuplekey/map';
import type { Blueprint } from '@tuplekey/map/internal';
import { Refusal } from '../format/refusal';
import { insertEntry, type InsertFailure } from '../schema/insert-entry';
import { type Kind, KINDS, type Target } from '../schema/kinds';
import { type Index, type KeyLists, type KeyRule, keyRulesOf } from './key-rules';

function emptyIndexes(indexes: readonly [string, Index][]): Target {
  const definitions = indexes.map(([name, { comparer, unique, sorted, many }], i) => {
    const read = many ? { keys: (all: KeyLists) => all[i] } : { key: (all: KeyLists) => all[i][0] };
    return [name, { ...read, comparer, unique, sorted }];
  });
  return new MultiIndex(Object.fromEntries(definitions)) as never;
}

function refusalOf({ code, problem, options }: InsertFailure): Refusal {
  const advice = 'so the snapshot would not load. Undo or replace what was changed in place';
  return new Refusal(code, `${problem}, ${advice}`, options);
}

export class LoadCheck {
  /** The rule for each side that the collection compares. What they check, `file` then files. */
  readonly rules: readonly KeyRule[];
  private readonly kind: Kind;
  private target: Target | undefined;
  /** What to file for each side of the current entry, where a rule has checked it. */
  private checked: unknown[] | undefined;

  /** @param entries Gives the entries from the first on, each time that it is iterated. */
  constructor(
    private readonly blueprint: Blueprint,
    private readonly entries: Iterable<unknown>,
  ) {
    this.rules = keyRulesOf(blueprint).map((rule, position) => ({
      ...rule,
      check: (value, reload, isLarge) =>
        ((this.checked ??= [])[position] = rule.check(value, reload, isLarge)),
    }));
    // A cache's bounds would hide a repeated key.
    this.kind = KINDS[blueprint.kind].isCache ? KINDS.HashMap : KINDS[blueprint.kind];
  }

  /** Ends the entry at `index`, once its sides are lowered. */
  addEntry(index: number, key: unknown, value: unknown): void {
    const { checked } = this;
    if (checked === undefined && this.target === undefined) return;
    this.checked = undefined;
    if (this.target === undefined) this.begin(index);
    const [ownKey, ownValue] = Object.assign([key, value], checked);
    this.add(ownKey, ownValue);
  }

  /** Ends the collection. A `MultiMap`'s size would not show that two of its keys had merged. */
  finish(keyCount: number | undefined): void {
    if (this.target === undefined || this.target.keyCount === keyCount) return;
    throw refusalOf({ code: 'duplicate', problem: 'has two keys that are now equal' });
  }

  /** Makes the empty collection, and files the first `count` entries, which were in no doubt. */
  private begin(count: number): void {
    const { Class, arity } = this.kind;
    const { kind, options } = this.blueprint;
    const given = KINDS[kind].isCache ? { comparer: options.comparer } : options;
    this.target = Class
      ? (new Class(null as never, given as never) as Target)
      : emptyIndexes(Object.entries(options) as [string, Index][]);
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
