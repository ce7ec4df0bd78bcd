// A key that goes by identity would load as a copy that no look-up could ever find.
import { array } from '@tuplekey/hash';
import {
  equalityRecipeOf,
  type Fields,
  fieldStep,
  getField,
  isObject,
  kindOf,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import type { Blueprint } from '@tuplekey/map/internal';
import { messageOf } from '../error';
import { ANY_PART } from './classify';
import { Refusal, unsupported, within } from './refusal';

/** What saving and loading would make of a value. */
type Reload = (value: unknown) => unknown;

/** What is known of the keys under one comparer, or of the records of a `MultiIndex`. */
export interface KeyRule {
  /** Refuses a key that would not be found after loading. */
  check(key: unknown, reload: Reload): void;
  /** Whether the comparer takes all plain data by content. */
  readonly isByContent: boolean;
  /** Whether iteration hands out copies made by built-in comparers. */
  readonly isCopied: boolean;
}

function isByContent(comparer: Untyped): boolean {
  const recipe = equalityRecipeOf(comparer);
  if (recipe === undefined || recipe.type === 'identity' || recipe.type === 'by') return false;
  return recipe.parts.every(isByContent);
}

/** The rule for each side of an entry that the collection looks entries up by. */
export function keyRulesOf({ kind, options }: Blueprint): KeyRule[] {
  if (kind === 'MultiIndex') return [recordRule(Object.entries(options) as [string, Index][])];
  const comparer = options.comparer as Untyped;
  const comparers = [kind === 'PathMap' ? (array(comparer) as Untyped) : comparer];
  if (kind === 'BiMap') comparers.push(options.valueComparer as Untyped);
  return comparers.map((each, side) => {
    const isPlain = isByContent(each);
    return {
      check: (key, reload) => checkFindable(each, key, reload),
      isByContent: isPlain,
      isCopied: isPlain && side === 0,
    };
  });
}

/** One index, as the blueprint of a `MultiIndex` gives it. */
interface Index {
  readonly comparer: Untyped;
  keysOf(record: unknown): Iterable<unknown>;
}

/** Only records are stored, so a key is found again if the reloaded record gives an equal one. */
function recordRule(indexes: readonly [string, Index][]): KeyRule {
  const check = (record: unknown, reload: Reload): void => {
    let copy: unknown;
    for (const [name, { comparer, keysOf }] of indexes) {
      const keys = [...keysOf(record)];
      if (!keys.some(isReference)) continue;
      const isKept = (): boolean => {
        const again = [...keysOf((copy ??= reload(record)))];
        return keys.every((key, i) => i < again.length && comparer.equals(key, again[i]));
      };
      demandEqual(isKept, `has a key in the index ${show(name)} that `);
    }
  };
  const isPlain = indexes.every(([, { comparer }]) => isByContent(comparer));
  return { check, isByContent: isPlain, isCopied: false };
}

function isReference(key: unknown): boolean {
  return (
    (isObject(key) || typeof key === 'function' || typeof key === 'symbol') && key !== ANY_PART
  );
}

function demandEqual(equalsItsCopy: () => boolean, subject = ''): void {
  try {
    if (equalsItsCopy()) return;
  } catch (cause) {
    const problem = `${subject}could not be compared with its reloaded copy (${messageOf(cause)})`;
    throw new Refusal('unsupported', problem, { cause });
  }
  throw unsupported(
    `${subject}goes by identity: its reloaded copy would not equal it. Key by an id, or use a comparer that reads its content`,
  );
}

/** Refuses a key unless each of its parts equals what `reload` makes of that part. */
function checkFindable(comparer: Untyped, key: unknown, reload: Reload): void {
  if (!isReference(key)) return;
  const parts = partsOf(comparer, key);
  for (const [step, partComparer, part] of parts ?? []) {
    try {
      checkFindable(partComparer, part, reload);
    } catch (error) {
      throw within(error, step);
    }
  }
  if (!parts) demandEqual(() => comparer.equals(key, reload(key)));
}

type Part = [step: string, comparer: Untyped, value: unknown];

/** The parts of a key that a built-in comparer takes apart. */
function partsOf(comparer: Untyped, key: unknown): Part[] | undefined {
  const { type, parts = [], fields } = equalityRecipeOf(comparer) ?? {};
  if (type === 'optional') return [['', parts[0], key]];
  if (!isObject(key)) return undefined;
  if (fields) {
    return fields.map((name, i) => [fieldStep(name), parts[i], getField(key as Fields, name)]);
  }
  if (Array.isArray(key) && ['tuple', 'array', 'unordered', 'structural'].includes(type ?? '')) {
    return Array.from(key, (item, i) => [`[${i}]`, parts[i] ?? parts[0] ?? comparer, item]);
  }
  if (type !== 'structural' || kindOf(key) !== 'object') return undefined;
  return Object.entries(key).map(([name, item]) => [fieldStep(name), comparer, item]);
}
