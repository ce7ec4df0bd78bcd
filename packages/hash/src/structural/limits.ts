import { type Fields, namesOf } from '../core/fields';
import { isReference } from '../core/kind';
import type { Walk } from './walk';

/**
 * Throws if a value is past the limits on depth and size. It counts containers as write.ts does,
 * but stores nothing, and it stops as soon as it meets a cycle.
 *
 * @param ancestors The containers that lead to `value`.
 */
export function checkLimits(
  value: unknown,
  depth: number,
  walk: Walk,
  ancestors = new Set<object>(),
): void {
  if (!isReference(value)) return;
  const kind = walk.kindOf(value);
  if (kind === 'typedArray') return walk.countBytes(depth, (value as Uint8Array).byteLength);
  if (kind !== 'array' && kind !== 'object') return;
  const items =
    kind === 'array'
      ? (value as unknown[])
      : walk.keyFields(value, namesOf(value)).map((name) => (value as Fields)[name]);
  const below = walk.enter(ancestors.has(value) ? Infinity : depth, items.length);
  ancestors.add(value);
  for (let i = 0; i < items.length; i++) checkLimits(items[i], below, walk, ancestors);
  ancestors.delete(value);
}
