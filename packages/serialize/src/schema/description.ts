// A description is what a snapshot stores about a collection besides its entries: kind and options.
import { fieldStep, isObject, show, type Untyped } from '@tuplekey/hash/internal';
import { type Blueprint, blueprintOf, LARGEST_MAX } from '@tuplekey/map/internal';
import { corrupt } from '../format/snapshot-error';
import { FORMAT_4 } from '../format/signature';
import { unsupported, prependPath } from '../format/refusal';
import { isSpec, printName, printSpec, type Spec, specOf } from './comparers';
import { kindNamed, KINDS, type Source } from './kinds';

/**
 * A comparer, a flag, or a cache's `max`, `ttl` or `maxSize`. A `max` is null if there is none, and
 * a `ttl` if it is absent or a function. An absent `maxSize` is left out.
 */
type Option = Spec | boolean | number | null;
export type Options = Readonly<Record<string, Option>>;

export interface Description {
  readonly kind: string;
  /** For a `MultiIndex`, the options of each index under its name. */
  readonly options: Options | Readonly<Record<string, Options>>;
  /** Only for a `MultiMap`, whose size would not change if two of its keys merged on loading. */
  readonly keyCount?: number;
}

export function isComparer(option: string): boolean {
  return option === 'comparer' || option === 'valueComparer';
}

function isBound(option: string): boolean {
  return option === 'max' || option === 'ttl' || option === 'maxSize';
}

function isValidOption(name: string, data: unknown): boolean {
  if (isComparer(name)) return isSpec(data);
  if (!isBound(name)) return typeof data === 'boolean';
  if (name === 'maxSize') return typeof data === 'number' && data > 0 && data < 2 ** 53;
  if (data === null) return true;
  if (name === 'ttl') return typeof data === 'number' && data > 0;
  return Number.isInteger(data) && (data as number) >= 1 && (data as number) <= LARGEST_MAX;
}

export function mapFields<A, B>(
  fields: Readonly<Record<string, A>>,
  change: (value: A, name: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(fields).map(([name, x]) => [name, change(x, name)]));
}

/** Describes a collection, and adds its plug-ins to `plugIns`. It may throw a `Refusal`. */
export function describe(collection: Source, plugIns: Map<string, Untyped>): Description {
  const { kind, options } = blueprintOf(collection)!;
  if (kindNamed(kind) === undefined) {
    throw unsupported(`is a ${kind}, which this copy of tuplekey does not know. Upgrade it`);
  }
  const pick = (given: Blueprint['options'], path: string): Options => {
    const stored: Record<string, Option> = {};
    for (const name of KINDS[kind].options) {
      try {
        if (isComparer(name)) stored[name] = specOf(given[name] as Untyped, plugIns);
        else if (!isBound(name)) stored[name] = !!given[name];
        else if (name === 'max' && given.max === Infinity) stored.max = null;
        else if (name !== 'maxSize' || given.maxSize) {
          stored[name] = (given[name] as number) ?? null;
        }
      } catch (error) {
        throw prependPath(error, `${path}.${name}`);
      }
    }
    return stored;
  };
  const stored = KINDS[kind].hasIndexes
    ? mapFields(options, (index, name) => pick(index as Options, `.by${fieldStep(name)}`))
    : pick(options, '');
  return {
    kind,
    options: stored,
    ...(KINDS[kind].countsKeys && { keyCount: collection.keyCount }),
  };
}

/** Returns the first format version that can store a collection. */
export function versionOf({ kind, options }: Description): number {
  const { isCache, version } = KINDS[kind];
  return isCache && (options.max === null || 'maxSize' in options) ? FORMAT_4 : version;
}

/** Names the functions that a collection needs and that no snapshot can store, if it has any. */
export function unstoredFunctions({
  kind,
  options,
}: Pick<Blueprint, 'kind' | 'options'>): string | undefined {
  const { hasIndexes, isCache } = kindNamed(kind) ?? {};
  if (hasIndexes) return `a ${kind}, whose key functions cannot be stored`;
  if (!isCache || options.maxSize === undefined) return undefined;
  return `an ${kind} with a maxSize, whose sizeOf function cannot be stored`;
}

function isFields(data: unknown): data is Record<string, unknown> {
  return isObject(data) && Object.getPrototypeOf(data) === Object.prototype;
}

/** Validates a description that was read from a snapshot of the format `version`. */
export function readDescription(data: unknown, version: number): Description {
  const { kind, options, keyCount } = isFields(data) ? data : ({} as Record<string, unknown>);
  if (typeof kind !== 'string' || !kindNamed(kind) || KINDS[kind].version > version) {
    throw corrupt(`${show(kind)} is not a kind of collection in format ${version}`);
  }
  const hasMaxSize = isFields(options) && 'maxSize' in options;
  const names = KINDS[kind].options.filter((name) => name !== 'maxSize' || hasMaxSize);
  const pick = (given: unknown): Options => {
    const isValid =
      isFields(given) &&
      Object.keys(given).length === names.length &&
      names.every((name) => isValidOption(name, given[name]));
    if (isValid) return Object.fromEntries(names.map((name) => [name, given[name]])) as Options;
    throw corrupt(`the options of a ${kind} are not valid`);
  };
  const hasIndexes = KINDS[kind].hasIndexes && isFields(options);
  const description = { kind, options: hasIndexes ? mapFields(options, pick) : pick(options) };
  if (versionOf(description) > version) {
    throw corrupt(`the options of a ${kind} are not valid in format ${version}`);
  }
  if (!KINDS[kind].countsKeys) return description;
  if (typeof keyCount === 'number') return { ...description, keyCount };
  throw corrupt(`a ${kind} has no count of its keys`);
}

/** Throws if the described collection is a cache whose `max` is below `count`. */
export function checkCount({ kind, options }: Description, count: number): void {
  if (!KINDS[kind].isCache || count <= ((options.max as number | null) ?? Infinity)) return;
  throw corrupt(`an ${kind} has ${count} entries, but a max of ${options.max}`);
}

function printOption(option: Option, name: string): string {
  return isComparer(name) ? printSpec(option as Spec) : `${option}`;
}

function braces(fields: readonly (readonly [string, string])[]): string {
  return `{ ${fields.map(([name, text]) => `${name}: ${text}`).join(', ')} }`;
}

/** Returns the name and the printed value of each option, or of each index of a `MultiIndex`. */
export function printOptions({ kind, options }: Description): [string, string][] {
  const print = (own: Options): [string, string][] => Object.entries(mapFields(own, printOption));
  if (!KINDS[kind].hasIndexes) return print(options as Options);
  const indexes = Object.entries(options as Record<string, Options>);
  return indexes.map(([name, index]) => [printName(name), braces(print(index))]);
}

/** Prints a description. The text is equal exactly if kind and options are, in any index order. */
export function printDescription(description: Description): string {
  return `${description.kind} ${braces(printOptions(description).sort())}`;
}

/** Prints the options in which `into` must match a snapshot: all but a cache's limits. */
export function printEssentials(description: Description): string {
  if (!KINDS[description.kind].isCache) return printDescription(description);
  const { comparer } = description.options as Options;
  return printDescription({ ...description, options: { comparer } });
}
