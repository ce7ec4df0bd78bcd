import type { AnyComparer, Composite, KeyOf } from '../core/comparer';
import { type Fields, getField, setField, symbolFields } from '../core/fields';
import { asComparer, builtIn } from '../core/recipe';
import { writePart, type Writer, writerOf } from '../core/writer';
import { objectOf, requireObject } from '../structural/trace';
import { partByPart } from './sequences';
import { show } from '../core/show';
import { isObject } from '../core/kind';
import { wrongKey } from '../core/wrong-key';

/** The key type of `record(fields)`. A field is optional if its comparer accepts `undefined`. */
export type RecordKey<F> = {
  [N in keyof F as undefined extends KeyOf<F[N]> ? never : N]: KeyOf<F[N]>;
} & {
  [N in keyof F as undefined extends KeyOf<F[N]> ? N : never]?: KeyOf<F[N]>;
} extends infer Key
  ? { [N in keyof Key]: Key[N] }
  : never;

/**
 * Returns a comparer of objects that compares each listed field with its own comparer. Other fields
 * are ignored, and are left out of the stored key. If every field's comparer has an order, keys
 * sort field by field, in the order in which the fields are listed.
 *
 * @example
 * ```ts
 * const place = record({ city: caseInsensitive, year: number });
 * place.equals({ city: 'Oslo', year: 2026 }, { city: 'OSLO', year: 2026 }); // true
 * ```
 */
export function record<F extends Record<string, AnyComparer>>(
  fields: F,
): Composite<RecordKey<F>, F[keyof F]> {
  if (!isObject(fields) || Array.isArray(fields)) {
    throw new TypeError(`record() takes an object such as { id: number }, got ${show(fields)}.`);
  }
  for (const symbol of symbolFields(fields)) {
    throw new TypeError(
      `The field names of record() must be strings, got ${show(symbol)}. Use structural, or select that field with by().`,
    );
  }
  const names = Object.keys(fields);
  const parts = names.map((name) => asComparer(fields[name], `Field ${show(name)} of record()`));
  const check = (value: unknown): Fields => {
    if (isObject(value) && !Array.isArray(value)) return value as Fields;
    throw wrongKey(`an object with the fields ${names.join(', ')}`, value);
  };
  const read = (value: unknown): unknown[] => {
    const object = check(value);
    return names.map((name) => getField(object, name));
  };
  const asList = partByPart(read, (i) => parts[i], names);
  const copy = (value: unknown): Fields => {
    const result: Fields = {};
    (asList.copy(value) as unknown[]).forEach((item, i) => setField(result, names[i], item));
    return result;
  };
  const writer = recordWriter(check, names, parts.map(writerOf));
  return builtIn('record', { ...asList, copy }, parts, { fields: names, writer });
}

/** @param check Throws unless the key is an object. */
function recordWriter(
  check: (key: unknown) => Fields,
  names: readonly string[],
  parts: readonly Writer[],
): Writer {
  return {
    kinds: 0,
    write(key, out) {
      const object = check(key);
      for (let i = 0; i < parts.length; i++) writePart(parts[i], getField(object, names[i]), out);
    },
    trace(code, key) {
      const field = (name: string): string =>
        name in Object.prototype
          ? `${code.use(getField)}(${key}, ${code.use(name)})`
          : `${key}[${code.use(name)}]`;
      requireObject(code, key);
      return objectOf(
        code,
        names,
        parts.map((part, i) => code.trace(part, field(names[i]))),
      );
    },
    read(from) {
      const object: Fields = {};
      for (let i = 0; i < parts.length; i++) setField(object, names[i], parts[i].read!(from));
      return object;
    },
  };
}
