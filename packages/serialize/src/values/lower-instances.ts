// Lowers instances of the classes that need no codec: dates, regular expressions, binary data,
// native maps and sets, and this library's collections.
import { show, type Untyped } from '@tuplekey/hash/internal';
import { isSubclassed } from '@tuplekey/map/internal';
import { prependPath, Refusal, unsupported } from '../format/refusal';
import { FORMAT_2 } from '../format/signature';
import { ITEM_SIZE, sizeOf } from '../format/size';
import { TAGS } from '../format/tags';
import { type Description, describe, unstoredFunctions, versionOf } from '../schema/description';
import {
  type CollectionClass,
  countOf,
  entriesOf,
  fullBlueprintOf,
  KINDS,
  type Source,
} from '../schema/kinds';
import { checkLoaded } from '../schema/loading';
import type { KeyRule } from '../verify/key-rules';
import { LoadCheck } from '../verify/load-check';
import { bytesOf } from './binary';
import {
  nativeTypeOf,
  needsCodec,
  refuseAllFields,
  refuseNamedFields,
  refuseSymbolFields,
} from './classify';

/** The members of `Lowerer` that this file uses. They are documented there. */
interface LoweringContext {
  readonly plugIns: Map<string, Untyped>;
  readonly classes: Record<string, CollectionClass>;
  readonly hasCodecs: boolean;
  version: number;
  instances: number;
  lower(value: unknown, depth: number): unknown;
  lowerChecked(value: unknown, rule: KeyRule, depth: number): unknown;
  lowerDescription(description: Description): unknown;
  enter(container: unknown, items: number, depth: number): void;
  addSize(size: number): void;
  reload(wire: unknown): unknown;
}

/** Lowers an instance of a built-in class. Throws a `Refusal` for any other class. */
export function lowerNative(lowerer: LoweringContext, value: object, depth: number): unknown {
  const type = nativeTypeOf(value);
  if (type === undefined) throw needsCodec(value);
  // A typed array's other fields cannot be listed without listing all its elements.
  if (type.endsWith('Array') || type === 'Buffer') refuseSymbolFields(value);
  else refuseAllFields(value);
  switch (type) {
    case 'Date': {
      const time = (value as Date).getTime();
      lowerer.addSize(2 * ITEM_SIZE);
      return [TAGS.date, Number.isNaN(time) ? null : time];
    }
    case 'RegExp': {
      const { source, flags, lastIndex } = value as RegExp;
      lowerer.enter(value, 3, depth);
      return [TAGS.regExp, ...[source, flags, lastIndex].map((x) => lowerer.lower(x, depth + 1))];
    }
    case 'Map':
    case 'Set': {
      const [tag, arity] = type === 'Map' ? [TAGS.map, 2] : [TAGS.set, 1];
      const wire = lowerEntries(lowerer, [tag], value, value as Source, arity, undefined, depth);
      if (lowerer.hasCodecs) checkDistinct(lowerer, wire, arity);
      return wire;
    }
    default:
      return lowerBinary(lowerer, value as ArrayBuffer, type);
  }
}

/** Throws if a codec would decode two keys of a native `Map` or `Set` to the same value. */
function checkDistinct(lowerer: LoweringContext, wire: readonly unknown[], arity: number): void {
  const keys = wire.filter((_, i) => i > 0 && (i - 1) % arity === 0);
  if (!keys.some((key) => Array.isArray(key) && key[0] === TAGS.codec)) return;
  if (new Set(lowerer.reload(keys) as unknown[]).size === keys.length) return;
  throw new Refusal('duplicate', 'has two keys that would load as one. Remove one of them');
}

function lowerBinary(
  lowerer: LoweringContext,
  value: ArrayBuffer | ArrayBufferView,
  type: string,
): unknown {
  if ((value as { resizable?: boolean }).resizable) {
    throw unsupported('is a resizable ArrayBuffer. Store a slice of it, or pass a codec');
  }
  if (type === 'DataView') lowerer.instances++;
  if (type === 'Buffer') lowerer.version = Math.max(lowerer.version, FORMAT_2);
  lowerer.addSize(value.byteLength);
  const bytes = bytesOf(value, type);
  return type === 'Uint8Array' ? bytes : [TAGS.binary, type, bytes];
}

/** Lowers one of this library's collections that is nested in a key or value. */
export function lowerCollection(
  lowerer: LoweringContext,
  collection: Source,
  depth: number,
): unknown {
  const blueprint = fullBlueprintOf(collection);
  if (isSubclassed(collection)) throw needsCodec(collection);
  refuseNamedFields(collection);
  const unstored = unstoredFunctions(blueprint);
  if (unstored) throw unsupported(`is ${unstored}. Save it on its own, or pass a codec`);
  checkLoaded(collection);
  const description = describe(collection, lowerer.plugIns);
  const kind = KINDS[description.kind];
  const wire = [TAGS.collection, lowerer.lowerDescription(description)];
  const entries = entriesOf(collection, kind);
  const loadCheck = new LoadCheck(blueprint, entries);
  lowerer.version = Math.max(lowerer.version, versionOf(description));
  lowerer.classes[kind.name] = blueprint.Class;
  lowerer.instances++;
  lowerEntries(lowerer, wire, collection, entries, kind.arity, loadCheck, depth);
  lowerer.addSize(sizeOf(wire[1], Infinity));
  loadCheck.finish(description.keyCount);
  return wire;
}

/** Appends the `arity` elements of each entry of `container` to `wire`, and returns `wire`. */
function lowerEntries(
  lowerer: LoweringContext,
  wire: unknown[],
  container: object,
  entries: Source | unknown[],
  arity: number,
  loadCheck: LoadCheck | undefined,
  depth: number,
): unknown[] {
  lowerer.enter(container, 0, depth);
  const count = countOf(entries);
  let index = 0;
  for (const entry of entries) {
    const elements = arity > 1 ? (entry as unknown[]) : [entry];
    lowerer.addSize(ITEM_SIZE * arity);
    let position = 0;
    try {
      for (; position < arity; position++) {
        // Calling `lower` directly saves a stack frame per level of a deeply nested value.
        const rule = loadCheck?.rules[position];
        wire.push(
          rule
            ? lowerer.lowerChecked(elements[position], rule, depth + 1)
            : lowerer.lower(elements[position], depth + 1),
        );
      }
      loadCheck?.addEntry(index, elements[0], elements[1]);
    } catch (error) {
      const isValue = position > 0 && position < arity;
      throw prependPath(error, isValue ? `.get(${show(elements[0])})` : `.keys()[${index}]`);
    }
    index++;
  }
  if (index === count && countOf(entries) === count) return wire;
  throw new Refusal('changed', 'changed while it was being written. Save a copy of it');
}
