import type { Columns } from '@tuplekey/map/internal';
import type { Arena } from '../format/arena';
import { packFlat } from '../format/pack-column';
import { ITEM_SIZE, sizeOfShell } from '../format/size';
import { isPlainName, isPlainPrimitive } from '../values/plain';

/** The size of each key, or undefined if a part of one is not a wire value as it stands. */
export function sizesOfKeys({ count, parts, shape }: Columns): Int32Array | undefined {
  if (typeof shape === 'object' && !shape.every(isPlainName)) return undefined;
  const shell = shape === 'whole' ? 0 : sizeOfShell(shape === 'tuple' ? [] : shape);
  const sizes = new Int32Array(count).fill(shell + ITEM_SIZE * parts.length);
  for (const cells of parts) {
    for (let row = 0; row < count; row++) {
      const cell = cells[row];
      if (!isPlainPrimitive(cell)) return undefined;
      if (typeof cell === 'string' && (sizes[row] += cell.length) < 0) return undefined;
    }
  }
  return sizes;
}

/** The column of the first `count` keys. It is what `packColumn` makes of those keys. */
export function packKeys({ parts, shape }: Columns, count: number, arena: Arena): unknown {
  const packed = parts.map((cells) =>
    packFlat(count < cells.length ? cells.slice(0, count) : cells, arena),
  );
  if (shape === 'whole') return packed[0];
  return shape === 'tuple' ? ['tuples', packed] : ['records', packed, shape];
}

/** The key of a row, for an error message. */
export function keyIn({ parts, shape }: Columns, row: number): unknown {
  const cells = parts.map((part) => part[row]);
  if (typeof shape === 'object') return Object.fromEntries(shape.map((x, i) => [x, cells[i]]));
  return shape === 'whole' ? cells[0] : cells;
}
