/*
 * Finds out, while saving, whether a collection would load as it is. Each collection that is
 * lowered, at any depth, gets a trial.
 *
 * A key of plain data under a built-in comparer is the collection's own copy, and is sure to load.
 * Any other may have been changed in place, or may lose something on the way. From the first such
 * entry on, the trial files the entries in an empty collection of the same kind, as loading will.
 */
import { array } from '@tuplekey/hash';
import { show, type Untyped } from '@tuplekey/hash/internal';
import { MultiIndex } from '@tuplekey/map';
import type { Blueprint } from '@tuplekey/map/internal';
import { checkFindable, finds, isByContent, isReference, notKept } from '../values/keys';
import { Refusal } from '../values/refusal';
import { fileEntry, type Misfit } from './filing';
import { type Kind, KINDS, type Target } from './kinds';

/** How a collection treats one side of its entries. */
export interface Rule {
  /** Whether the side is sure to load, as long as it is plain data. */
  readonly isSure: boolean;
  /**
   * Refuses a side that would not behave the same after loading.
   * @param reload Makes what loading would make of the side.
   * @param isLarge Whether keeping a copy of it would take much memory.
   * @returns What to file in the trial.
   */
  check(side: unknown, reload: () => unknown, isLarge: boolean): unknown;
}

function keyRule(comparer: Untyped): Rule {
  return {
    isSure: isByContent(comparer),
    check(key, reload, isLarge) {
      const copy = reload();
      checkFindable(comparer, key, copy);
      // A copy is the better witness: nobody can change it while the rest is written.
      return isLarge ? key : copy;
    },
  };
}

/** For the values of a `MultiMap`, which are the caller's own objects and may go by identity. */
function memberRule(comparer: Untyped): Rule {
  return {
    isSure: false,
    check(value, reload, isLarge) {
      const copy = reload();
      let isKept: boolean;
      try {
        isKept = finds(comparer, value, copy);
      } catch {
        // The trial names a value that does not fit its comparer.
        return copy;
      }
      if (!isKept && finds(comparer, copy, reload())) throw notKept();
      return isKept && isLarge ? value : copy;
    },
  };
}

/** One index, as the blueprint of a `MultiIndex` gives it. */
interface Index {
  readonly comparer: Untyped;
  readonly unique: boolean;
  readonly sorted: boolean;
  readonly many: boolean;
  keysOf(record: unknown): Iterable<unknown>;
}

/** A record in the trial of a `MultiIndex`: its keys in each index. */
type KeyLists = unknown[][];

/** Only records are stored, so a key is found again if the reloaded record gives an equal one. */
function recordRule(indexes: readonly [string, Index][]): Rule {
  const seen = new WeakSet<object>();
  const check = (record: unknown, reload: () => unknown): KeyLists => {
    const copy = reload();
    if (Object(copy) === copy) {
      if (seen.has(copy as object)) throw refusalOf(REPEATED_RECORD);
      seen.add(copy as object);
    }
    return indexes.map(([name, { comparer, keysOf }]) => {
      const [keys, again] = [[...keysOf(record)], [...keysOf(copy)]];
      const isKept = (key: unknown, i: number): boolean =>
        Object.is(key, again[i]) || finds(comparer, key, again[i]);
      if (keys.length === again.length && keys.every(isKept)) return again;
      throw notKept(`has a key in the index ${show(name)} that `);
    });
  };
  return { isSure: false, check };
}

const REPEATED_RECORD: Misfit = {
  code: 'duplicate',
  problem: 'would load as the same object as an earlier one',
};

function emptyIndexes(indexes: readonly [string, Index][]): Target {
  const definitions = indexes.map(([name, { comparer, unique, sorted, many }], i) => {
    const read = many ? { keys: (all: KeyLists) => all[i] } : { key: (all: KeyLists) => all[i][0] };
    return [name, { ...read, comparer, unique, sorted }];
  });
  return new MultiIndex(Object.fromEntries(definitions)) as never;
}

function rulesOf({ kind, options }: Blueprint): Rule[] {
  if (kind === 'MultiIndex') return [recordRule(Object.entries(options) as [string, Index][])];
  const { comparer, valueComparer } = options as Record<string, Untyped>;
  const rules = [keyRule(kind === 'PathMap' ? (array(comparer) as Untyped) : comparer)];
  if (kind === 'BiMap') rules.push(keyRule(valueComparer));
  else if (options.distinct || options.sorted) rules.push(memberRule(valueComparer));
  return rules;
}

function refusalOf({ code, problem, options }: Misfit): Refusal {
  const advice = 'so the snapshot would not load. Undo or replace what was changed in place';
  return new Refusal(code, `${problem}, ${advice}`, options);
}

export class Trial {
  /** The rule for each side that the collection compares. */
  readonly rules: readonly Rule[];
  private readonly kind: Kind;
  private target: Target | undefined;
  /** What to file for each side of the current entry, where a rule has checked it. */
  private checked: unknown[] | undefined;

  /** @param entries Gives the entries from the first on, each time that it is iterated. */
  constructor(
    private readonly blueprint: Blueprint,
    private readonly entries: Iterable<unknown>,
  ) {
    this.rules = rulesOf(blueprint);
    // A cache's bounds would hide a repeated key.
    this.kind = KINDS[blueprint.kind === 'LruMap' ? 'HashMap' : blueprint.kind];
  }

  /** Whether a side needs `check`. `hasInstances` says that it is more than plain data. */
  doubts(side: number, value: unknown, hasInstances: boolean): boolean {
    if (side >= this.rules.length) return false;
    if (this.kind.Class === undefined) return true;
    return (hasInstances || !this.rules[side].isSure) && isReference(value);
  }

  check(side: number, value: unknown, reload: () => unknown, isLarge: boolean): void {
    const standIn = this.rules[side].check(value, reload, isLarge);
    (this.checked ??= [])[side] = standIn;
  }

  /** Ends the entry at `index`, once its sides are lowered. */
  file(index: number, key: unknown, value: unknown): void {
    const { checked } = this;
    if (checked === undefined && this.target === undefined) return;
    this.checked = undefined;
    if (this.target === undefined) this.begin(index);
    this.add(checked && 0 in checked ? checked[0] : key, checked?.[1] ?? value);
  }

  /** Ends the collection. A `MultiMap`'s size would not show that two of its keys had merged. */
  finish(keyCount: number | undefined): void {
    if (this.target === undefined || this.target.keyCount === keyCount) return;
    throw refusalOf({ code: 'duplicate', problem: 'has two keys that are now equal' });
  }

  /** Makes the empty collection, and files the first `count` entries, which were in no doubt. */
  private begin(count: number): void {
    const { Class, sides } = this.kind;
    const { kind, options } = this.blueprint;
    const given = kind === 'LruMap' ? { comparer: options.comparer } : options;
    this.target = Class
      ? (new Class(null as never, given as never) as Target)
      : emptyIndexes(Object.entries(options) as [string, Index][]);
    for (const entry of this.entries) {
      if (count-- === 0) break;
      if (sides === 1) this.add(entry, undefined);
      else this.add((entry as unknown[])[0], (entry as unknown[])[1]);
    }
  }

  private add(key: unknown, value: unknown): void {
    const misfit = fileEntry(this.target!, this.kind, key, value);
    if (misfit) throw refusalOf(misfit);
  }
}
