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
import { Sealed, STATE } from '../../base/sealed';
import type { CollectionOptions, OptionsAlone } from '../../arguments/constructor';
import type { Entries } from '../../arguments/iterables';
import { checkOptions } from '../../arguments/options';
import { ANY, type Pattern } from '../../keys/any';
import { KeyParts } from '../../keys/key-parts';
import { anyOption, nestRules } from './nested';
import { type RuleNode, Rules } from './rules';
import { HashTable } from '../../hash-table/hash-table';

/** A `RuleMap` that cannot be changed through this type. */
export interface ReadonlyRuleMap<K extends readonly unknown[], V>
  extends
    Omit<ReadonlyHashMap<Pattern<K>, V>, 'comparer'>,
    Pick<RuleMap<K, V>, 'comparer' | 'match' | 'matchAll' | 'toObject'> {}

const COMPARERS = ['structural', 'tuple', 'array'];
/** The cell in which a row remembers its rule's node. */
const NODE = 1;

const acceptFirst = (): boolean => true;

/**
 * A map from patterns to values: defaults with exceptions. A pattern is a key in which parts may be
 * `ANY`, and one that is cut short matches whatever follows. `get`, `set`, `has` and `delete` take
 * the pattern itself.
 */
export class RuleMap<K extends readonly unknown[], V> extends RowMap<Pattern<K>, V, K> {
  /** @internal */
  declare [STATE]: Sealed<{ readonly rules: Rules; readonly comparer: Comparer<K> }>;

  /** Makes a map of `rules`. O(n). Given only options, it starts empty. */
  constructor(rulesOrOptions?: Entries<Pattern<K>, V> | OptionsAlone<CollectionOptions<K>> | null);
  /** Makes a map of `rules`. O(n). */
  constructor(
    rules: Entries<Pattern<NoInfer<K>>, V> | null | undefined,
    options: CollectionOptions<K> | undefined,
  );
  constructor(first?: unknown, second?: unknown) {
    const { entries, comparer, capacity } = readPathArguments('RuleMap', first, second);
    const rules = new Rules(new KeyParts(comparer, 'RuleMap', COMPARERS));
    super(new HashTable(rules.patterns, 2, capacity));
    this[STATE] = new Sealed({ rules, comparer: comparer as Comparer<K> });
    this.fill(entries);
  }

  /**
   * The rules at the leaves of nested plain objects. The field name `any` (`'*'` by default) stands
   * for `ANY`, and `part(name, depth)` turns each other name into a part. O(d) a rule.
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

  /** What makes the parts of two keys equal. */
  override get comparer(): Comparer<K> {
    return this[STATE].value.comparer;
  }

  /**
   * The value of the most specific rule that matches, or undefined. Where two rules first differ, a
   * concrete part beats `ANY`, and `ANY` beats a rule that has ended. At most two probes for each
   * start of a rule that fits the key, however many rules there are.
   */
  match(key: Readonly<K>): V | undefined {
    const row = this.search(key, acceptFirst);
    return row < 0 ? undefined : this.valueAt(row);
  }

  /** Every rule that matches, as `[pattern, value]`, best first. Costs as `match` at its worst. */
  matchAll(key: Readonly<K>): [Pattern<K>, V][] {
    const rows: number[] = [];
    this.search(key, (row) => {
      rows.push(row);
      return false;
    });
    return rows.map((row) => this.entryAt(row));
  }

  /** The rules as nested plain objects. It throws where `fromObject` could not read them back. O(d) a rule. */
  toObject(options?: { readonly any?: string | undefined }): Record<string, unknown> {
    const any = anyOption(checkOptions('toObject', options, ['any']).any);
    return nestRules(this as Iterable<[readonly unknown[], V]>, any);
  }

  /** Removes every rule and gives the memory back. O(1). */
  override clear(): void {
    super.clear();
    this.rules.clear();
  }

  /** An independent map with the same rules and comparer. Values are shared. O(n). */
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
    // A wrong part is refused even where no rule reaches it.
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
