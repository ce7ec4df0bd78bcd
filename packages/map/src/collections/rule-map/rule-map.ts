import type { Comparer } from '@tuplekey/hash';
import type { CollectionOptions, OptionsAlone } from '../../arguments/constructor';
import type { Entries } from '../../arguments/iterables';
import { checkOptions } from '../../arguments/options';
import { type ReadonlyHashMap, fill } from '../../base/base-map';
import { BLUEPRINT, type Blueprint } from '../../base/blueprint';
import { Hidden, KIND, STATE, TABLE } from '../../base/hidden';
import {
  type PartOfName,
  readNestingOptions,
  readPathArguments,
  setLeaves,
} from '../../base/nested-objects';
import { entryAt, RowMap } from '../../base/row-map';
import { VALUE } from '../../hash-table';
import { ANY, type Pattern } from '../../keys/any';
import { KeyParts } from '../../keys/key-parts';
import { anyOption, nestRules } from './nested';
import { Rules } from './rules';

/** A read-only view of a {@link RuleMap}. */
export interface ReadonlyRuleMap<K extends readonly unknown[], V>
  extends
    Omit<ReadonlyHashMap<Pattern<K>, V>, 'comparer'>,
    Pick<RuleMap<K, V>, 'comparer' | 'match' | 'matchAll' | 'toObject'> {}

const COMPARERS = ['structural', 'tuple', 'array'];

const acceptFirst = (): boolean => true;

/**
 * A map from patterns to values, for defaults with exceptions. In a pattern, {@link ANY} matches
 * any one part, and a pattern that is shorter than a key matches whatever follows.
 *
 * `match` and `matchAll` find the rules that apply to a key. `get`, `set`, `has` and `delete` do no
 * matching: their key is the pattern itself. It iterates in insertion order.
 *
 * @example
 * ```ts
 * const vat = new RuleMap<[country: string, goods: string], number>();
 * vat.set([], 20).set(['NO'], 25).set([ANY, 'books'], 0);
 * vat.match(['FR', 'books']); // => 0
 * ```
 */
export class RuleMap<K extends readonly unknown[], V> extends RowMap<Pattern<K>, V, K> {
  /** @internal */
  declare [STATE]: Hidden<{ readonly rules: Rules; readonly comparer: Comparer<K> }>;

  /** Creates a map from `[pattern, value]` rules, or an empty map with the given options. O(n). */
  constructor(rulesOrOptions?: Entries<Pattern<K>, V> | OptionsAlone<CollectionOptions<K>> | null);
  /** Creates a map from `[pattern, value]` rules with the given options. O(n). */
  constructor(
    rules: Entries<Pattern<NoInfer<K>>, V> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readPathArguments('RuleMap', first, second);
    const rules = new Rules(new KeyParts(comparer, 'RuleMap', COMPARERS), capacity);
    super(rules.table);
    this[STATE] = new Hidden({ rules, comparer: comparer as Comparer<K> });
    fill(this, entries);
  }

  /**
   * Returns a map with one rule for each leaf of nested plain objects: `{ NO: { '*': 25 } }` has
   * the rule `['NO', ANY]`. `options.any` is the field name for `ANY`, `'*'` by default, and
   * `options.part(name, depth)` converts every other name to a part. O(depth) per rule.
   */
  static fromObject<K extends readonly unknown[] = unknown[], V = unknown>(
    nested: object,
    options?: CollectionOptions<K> & {
      readonly part?: PartOfName<unknown> | undefined;
      readonly any?: string | undefined;
    },
  ): RuleMap<K, V> {
    const { part = String, any: given, ...rest } = readNestingOptions(options, 'any');
    const any = anyOption(given);
    return setLeaves(new RuleMap<K, V>(null, rest), nested, (name, depth) =>
      name === any ? ANY : part(name, depth),
    );
  }

  /** The comparer of keys. Each part of a pattern is matched by the comparer of that part. */
  override get comparer(): Comparer<K> {
    return this[STATE].value.comparer;
  }

  /**
   * Returns the value of the most specific rule that matches `key`, or `undefined` if none does.
   *
   * Matching rules are compared from left to right. At the first position where they differ, a
   * concrete part beats `ANY`, and `ANY` beats a shorter pattern that has no part there. So
   * `['NO']` beats `[ANY, 'books']`, and `['NO', ANY]` beats `['NO']`.
   *
   * The rules are never scanned. For a key of d parts it takes O(d) lookups, and up to O(2^d) if
   * many patterns match the start of the key but not the rest.
   */
  match(key: Readonly<K>): V | undefined {
    const row = this[STATE].value.rules.search(key, acceptFirst);
    return row < 0 ? undefined : (this[TABLE].value.get(row, VALUE) as V);
  }

  /**
   * Returns every rule that matches `key` as `[pattern, value]`, most specific first. It costs as
   * much as the worst case of `match`.
   */
  matchAll(key: Readonly<K>): [Pattern<K>, V][] {
    const rows: number[] = [];
    this[STATE].value.rules.search(key, (row) => {
      rows.push(row);
      return false;
    });
    return rows.map((row) => entryAt(this[TABLE].value, row));
  }

  /**
   * Returns the rules as nested plain objects, with `options.any` (`'*'` by default) as the field
   * name for `ANY`. O(depth) per rule.
   *
   * @throws `TypeError` if `fromObject` could not read the same rules back, as when one pattern is
   * a prefix of another.
   */
  toObject(options?: { readonly any?: string | undefined }): Record<string, unknown> {
    const any = anyOption(checkOptions('toObject', options, ['any']).any);
    return nestRules(this as Iterable<[readonly unknown[], V]>, any);
  }

  /**
   * Returns an independent map with the same rules, order and comparer. Values are not copied.
   * O(n).
   */
  clone(): RuleMap<K, V> {
    const copy = new RuleMap<K, V>({ comparer: this.comparer });
    copy[STATE].value.rules.copyFrom(this[STATE].value.rules);
    return copy;
  }

  /** @internal */
  get [KIND](): string {
    return 'RuleMap';
  }

  /** @internal */
  [BLUEPRINT](): Blueprint {
    return { kind: this[KIND], Class: RuleMap, options: { comparer: this.comparer } };
  }
}
