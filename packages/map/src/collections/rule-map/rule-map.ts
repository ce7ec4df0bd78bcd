import type { Comparer } from '@tuplekey/hash';
import { type WrittenKey } from '@tuplekey/hash/internal';
import type { ReadonlyHashMap } from '../../base/base-map';
import type { Blueprint } from '../../base/collection';
import {
  type PartOfName,
  readNestingOptions,
  readPathArguments,
  setLeaves,
} from '../../base/nested-objects';
import { RowMap } from '../../base/row-map';
import { Hidden, STATE } from '../../base/hidden';
import type { CollectionOptions, OptionsAlone } from '../../arguments/constructor';
import type { Entries } from '../../arguments/iterables';
import { checkOptions } from '../../arguments/options';
import { ANY, type Pattern } from '../../keys/any';
import { KeyParts } from '../../keys/key-parts';
import { anyOption, nestRules } from './nested';
import { type RuleNode, Rules } from './rules';
import { HashTable } from '../../hash-table/hash-table';

/** A read-only view of a {@link RuleMap}. */
export interface ReadonlyRuleMap<K extends readonly unknown[], V>
  extends
    Omit<ReadonlyHashMap<Pattern<K>, V>, 'comparer'>,
    Pick<RuleMap<K, V>, 'comparer' | 'match' | 'matchAll' | 'toObject'> {}

const COMPARERS = ['structural', 'tuple', 'array'];
/** The cell in which a row stores its rule's node in the trie. */
const NODE = 1;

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
    const rules = new Rules(new KeyParts(comparer, 'RuleMap', COMPARERS));
    super(new HashTable(rules.patterns, 2, capacity));
    this[STATE] = new Hidden({ rules, comparer: comparer as Comparer<K> });
    this.fill(entries);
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
    const row = this.search(key, acceptFirst);
    return row < 0 ? undefined : this.valueAt(row);
  }

  /**
   * Returns every rule that matches `key` as `[pattern, value]`, most specific first. It costs as
   * much as the worst case of `match`.
   */
  matchAll(key: Readonly<K>): [Pattern<K>, V][] {
    const rows: number[] = [];
    this.search(key, (row) => {
      rows.push(row);
      return false;
    });
    return rows.map((row) => this.entryAt(row));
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

  /** Removes every rule and releases the memory. O(1). */
  override clear(): void {
    super.clear();
    this.rules.clear();
  }

  /**
   * Returns an independent map with the same rules, order and comparer. Values are not copied.
   * O(n).
   */
  clone(): RuleMap<K, V> {
    return new RuleMap<K, V>(this, { comparer: this.comparer });
  }

  /** @internal */
  private get rules(): Rules {
    return this[STATE].value.rules;
  }

  /** @internal */
  get builtInKind(): string {
    return 'RuleMap';
  }

  /** @internal */
  blueprint(): Blueprint {
    return { kind: this.builtInKind, options: { comparer: this.comparer } };
  }

  private search(key: readonly unknown[], accept: (row: number) => boolean): number {
    const { version } = this.table;
    // Check the whole key, so that an invalid part throws even if no rule is long enough to read
    // it.
    this.rules.patterns.hash(key, 0);
    const row = this.rules.match(key, accept);
    this.table.guard(version);
    return row;
  }

  private nodeAt(row: number): RuleNode {
    return this.table.get(row, NODE) as RuleNode;
  }

  /** @internal */
  protected override addRow(pattern: WrittenKey, value: V): number {
    const { version } = this.table;
    const node = this.rules.obtain(this.table.format.keyOf(pattern) as readonly unknown[]);
    try {
      this.table.guard(version);
      const row = super.addRow(pattern, value);
      this.table.set(row, NODE, node);
      node.row = row;
      return row;
    } catch (error) {
      this.rules.prune(node);
      throw error;
    }
  }

  /** @internal */
  protected override removeRow(row: number): void {
    const node = this.nodeAt(row);
    node.row = undefined;
    this.rules.prune(node);
    super.removeRow(row);
  }

  /** @internal */
  protected override tidy(): void {
    this.table.tidy(() => {
      for (let row = 0; row < this.size; row++) this.nodeAt(row).row = row;
    });
  }
}
