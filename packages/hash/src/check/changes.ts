import type { Fields } from '../fields';
import { isObject, kindOf } from '../structural/kind';

/** Each way to change something inside `value`. A change returns the function that undoes it. */
export function* changesTo(
  value: unknown,
  skipCustom: boolean,
  seen = new Set<unknown>(),
): Generator<() => () => void> {
  if (!isObject(value) || seen.has(value) || (skipCustom && kindOf(value) === 'custom')) return;
  seen.add(value);
  if (kindOf(value) === 'Date') {
    const time = (value as Date).getTime();
    yield () => ((value as Date).setTime(time ? 0 : 1e12), () => (value as Date).setTime(time));
  }
  for (const name of Object.keys(value)) {
    const old = (value as Fields)[name];
    yield* changesTo(old, skipCustom, seen);
    const next = differentFrom(old);
    if (next === old) continue;
    yield () => (Reflect.set(value, name, next), () => Reflect.set(value, name, old));
  }
}

function differentFrom(value: unknown): unknown {
  if (typeof value === 'number') return value === 1 ? 100 : 1;
  if (typeof value === 'string') return `x${value}x`;
  if (typeof value === 'bigint') return value + 1n;
  return typeof value === 'boolean' ? !value : value;
}
