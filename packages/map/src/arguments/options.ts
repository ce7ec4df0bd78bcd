// Checks an options object, and reads single options from it.
import { structural } from '@tuplekey/hash';
import { asComparer, isObject, isPlainObject, show, type Untyped } from '@tuplekey/hash/internal';
import { nearName } from './near-name';

/** An options object whose field names have been checked, but not its values. */
export type Options = Readonly<Record<string, unknown>>;

const NO_OPTIONS = {};

/**
 * Returns `options`, or an empty object for `null` and `undefined`. Throws unless it is a plain
 * object whose fields are all `known`.
 *
 * @param where The class or method to name in the error.
 * @param advice Appended to the error if `options` looks like data that was passed by mistake.
 */
export function checkOptions(
  where: string,
  options: unknown,
  known: readonly string[],
  advice = '',
): Options {
  if (options === undefined || options === null) return NO_OPTIONS;
  if (isObject(options) && 'equals' in options && 'hash' in options) {
    throw new TypeError(`${where} takes its comparer inside the options: pass { comparer }.`);
  }
  if (!isPlainObject(options)) {
    throw new TypeError(`${where} takes its options as a plain object, got ${show(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const meant = nearName(name, known);
    // The object is taken for data only if none of its fields is a known option.
    const isData = !known.some((each) => each in options);
    const fix = meant ? ` Did you mean ${meant}?` : isData ? advice : '';
    throw new TypeError(
      `${where} has no option ${show(name)}. It takes ${known.join(', ')}.${fix}`,
    );
  }
  return options;
}

/**
 * Returns the comparer in the option `name`, or `structural` if it is not set.
 *
 * @param of Follows the option's name in the error, for example ` of the index "id"`.
 */
export function comparerOption(options: Options, name: string, of = ''): Untyped {
  const comparer = options[name];
  return comparer === undefined ? structural : asComparer(comparer, `The option ${name}${of}`);
}

/** Returns the boolean option `name`, or false if it is not set. `of` is as in `comparerOption`. */
export function flagOption(options: Options, name: string, of = ''): boolean {
  const flag = options[name] ?? false;
  if (typeof flag === 'boolean') return flag;
  throw new TypeError(`The option ${name}${of} must be true or false, got ${show(flag)}.`);
}
