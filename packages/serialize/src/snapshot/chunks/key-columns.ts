// Packs keys directly from a hash table's columns, without building the keys.
import type { Columns } from '@tuplekey/map/internal';
import type { ScratchBuffer } from '../../format/scratch-buffer';
import { asIntegers, asStrings } from '../../format/pack-column';
import { ITEM_SIZE, sizeOfContainer } from '../../format/size';
import { isPlainName, isPlainPrimitive } from '../../values/plain';

/** Returns the size of each key, assuming that its parts need no lowering. */
export function sizesOfKeys({ count, parts, container, hasText }: Columns): Float64Array {
  const containerSize =
    container === 'whole' ? 0 : sizeOfContainer(container === 'tuple' ? [] : container);
  const sizes = new Float64Array(count).fill(containerSize + ITEM_SIZE * parts.length);
  for (const cells of hasText ? parts : []) {
    for (let row = 0; row < count; row++) {
      const cell = cells[row];
      if (typeof cell === 'string') sizes[row] += cell.length;
    }
  }
  return sizes;
}

/**
 * Returns the column that `packColumn` would produce for the first `count` keys, or undefined if
 * any of their parts needs lowering.
 */
export function packKeys(
  { parts, container }: Columns,
  count: number,
  scratch: ScratchBuffer,
): unknown {
  if (typeof container === 'object' && !container.every(isPlainName)) return undefined;
  const packed = parts.map((all) => {
    const cells = count < all.length ? all.slice(0, count) : all;
    const column = asIntegers(cells) ?? asStrings(cells, scratch);
    return column ?? (cells.every(isPlainPrimitive) ? ['values', cells] : undefined);
  });
  if (packed.includes(undefined)) return undefined;
  if (container === 'whole') return packed[0];
  return container === 'tuple' ? ['tuples', packed] : ['records', packed, container];
}

/** Builds the key of a row, for an error message. */
export function keyIn({ parts, container }: Columns, row: number): unknown {
  const cells = parts.map((part) => part[row]);
  if (typeof container === 'object') {
    return Object.fromEntries(container.map((x, i) => [x, cells[i]]));
  }
  return container === 'whole' ? cells[0] : cells;
}
