import { type Fields, setField } from '@tuplekey/hash/internal';
import type { ScratchBuffer } from '../../format/scratch-buffer';
import { packColumn, packFlat } from '../../format/pack-column';
import { prependPath } from '../../format/refusal';
import { ITEM_SIZE, sizeOf, sizeOfContainer } from '../../format/size';
import type { Lowerer } from '../../values/lowerer';
import { recordNamesOf } from '../../values/plain';
import type { KeyRule } from '../../verify/key-rules';

/**
 * Lowers the values of one chunk. While they are plain objects of the same shape, it collects each
 * field in its own array, ready for a 'records' column. The bytes are the same either way.
 */
export class ValueColumn {
  private count = 0;
  private readonly wires: unknown[];
  private names: readonly string[] | undefined;
  private fields: unknown[][] = [];
  private containerSize = 0;

  /** @param rule Given if the collection compares its values. */
  constructor(
    private readonly lowerer: Lowerer,
    private readonly rule: KeyRule | undefined,
    private readonly depth: number,
    private readonly max: number,
  ) {
    this.wires = new Array<unknown>(max);
  }

  /** Adds a value, and returns its size. It may throw a `Refusal`. */
  add(value: unknown): number {
    const row = this.count++;
    // Integers are the most common values, and no rule or codec applies to them. 0 may be -0.
    if (this.names === undefined && Number.isInteger(value) && value !== 0) {
      this.wires[row] = value;
      return ITEM_SIZE;
    }
    if (row === 0 && this.rule === undefined) this.guessShape(value);
    if (this.names !== undefined) {
      const { fields } = this;
      if (this.lowerer.lowerFields(value, this.names, fields, row)) {
        let size = this.containerSize;
        for (let i = 0; i < fields.length; i++) size += sizeOf(fields[i][row], this.depth - 1);
        return size;
      }
      this.joinFields(this.names, row);
    }
    return sizeOf(
      (this.wires[row] = this.lowerer.lowerElement(value, this.rule, 'value')),
      this.depth,
    );
  }

  private guessShape(first: unknown): void {
    try {
      this.names = recordNamesOf(first);
    } catch (error) {
      throw prependPath(error, 'value');
    }
    this.fields = this.names?.map(() => new Array<unknown>(this.max)) ?? [];
    this.containerSize = sizeOfContainer(this.names);
  }

  /** Converts the first `count` rows to wire objects, after a value of another shape was found. */
  private joinFields(names: readonly string[], count: number): void {
    for (let row = 0; row < count; row++) {
      const wire: Fields = {};
      for (let i = 0; i < names.length; i++) setField(wire, names[i], this.fields[i][row]);
      this.wires[row] = wire;
    }
    this.names = undefined;
  }

  pack(scratch: ScratchBuffer): unknown {
    const { names, wires, fields, count } = this;
    for (const list of [wires, ...fields]) list.length = count;
    if (names === undefined) return packColumn(wires, scratch);
    return ['records', fields.map((cells) => packFlat(cells, scratch)), names];
  }
}
