import {
  type Fields,
  fieldStep,
  isPlainPrototype,
  setField,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import { blueprintOf } from '@tuplekey/map/internal';
import { messageOf, SnapshotError } from '../format/error';
import { DEFAULT_LIMITS, type Limits, pastLimit } from '../format/limits';
import { Refusal, unsupported, within } from '../format/refusal';
import { FORMAT_1, FORMAT_2 } from '../format/signature';
import { CHUNK_SIZE, ITEM_SIZE, sizeOf } from '../format/size';
import { CONSTANTS, copyWire, TAGS } from '../format/tags';
import { isPlainText } from '../format/utf8';
import { ANY_PART } from '../schema/any-part';
import { type Description, describe } from '../schema/description';
import { countOf, entriesOf, isSubclassed, kindNamed, KINDS, type Source } from '../schema/kinds';
import type { KeyRule } from '../verify/keys';
import { Trial } from '../verify/trial';
import { bytesOf } from './binary';
import {
  extraField,
  isBare,
  nativeTypeOf,
  needsCodec,
  refuseAllFields,
  refuseNamedFields,
  refuseSymbolFields,
} from './classify';
import { atOnce, type Codec } from './codec';
import { hasFields, isFlatWire, isPlainName } from './plain';
import { Raiser, reviverOf } from './raise';
import { Repeats } from './repeats';
import { toUtf16 } from './utf16';

// Their places in CONSTANTS.
const UNDEFINED = 0;
const HOLE = 1;
const NEGATIVE_ZERO = 2;
const ANY = 3;

/** A trial keeps no copy of a side that is larger than this. */
const LARGE_SIDE = 1024;

/** Turns values into wire values, or throws a `Refusal`. The result shares nothing with them. */
export class Lowerer {
  /** The plug-ins met so far, by name. */
  readonly plugIns = new Map<string, Untyped>();
  /** The first format version that holds everything lowered so far. */
  version = FORMAT_1;
  /** The containers on the way to the current value, by depth. */
  private readonly ancestors: unknown[] = [];
  /** The size of the current side so far. It never exceeds `sizeOf`, and ends a hopeless walk early. */
  private spent = 0;
  /** How many values have been stored that `structural` may not take by content. */
  private instances = 0;
  /** Whether the current value lies inside one that will be reloaded whole, as a trial. */
  private isInsideTrial = false;
  private repeats: Repeats | undefined;
  private raiser: Raiser | undefined;
  private readonly codecs: readonly Codec[];

  constructor(
    private readonly codecsByName: ReadonlyMap<string, Codec>,
    private readonly limits: Limits,
  ) {
    this.codecs = [...codecsByName.values()];
  }

  /** One side of an entry. It has a `rule` if the collection compares it. */
  side(value: unknown, rule: KeyRule | undefined, step: string): unknown {
    this.spent = 0;
    this.repeats = undefined;
    this.isInsideTrial = false;
    try {
      return this.lowerSide(value, rule, 0);
    } catch (error) {
      throw within(error, step);
    }
  }

  /**
   * Lowers a value that is a plain object with just the fields `names` into `columns[field][row]`,
   * which spares building a wire object. For any other value it does nothing, and returns false.
   */
  fields(value: unknown, names: readonly string[], columns: unknown[][], row: number): boolean {
    if (this.codecs.length > 0 || !hasFields(value, names)) return false;
    this.spent = 0;
    this.repeats = undefined;
    let field = -1;
    try {
      this.enter(value, 2 * names.length, 0);
      refuseSymbolFields(value);
      // The engine reads fields faster in for-in. The second loop is for those that a getter removed.
      for (const name in value) {
        if (name !== names[field + 1]) break;
        columns[++field][row] = this.lower(value[name], 1);
      }
      while (++field < names.length) columns[field][row] = this.lower(value[names[field]], 1);
      return true;
    } catch (error) {
      throw within(error, field < 0 ? 'value' : `value${fieldStep(names[field])}`);
    }
  }

  private lowerSide(value: unknown, rule: KeyRule | undefined, depth: number): unknown {
    if (rule === undefined) return this.lower(value, depth);
    // The usual key: a fresh array of plain parts, which is a wire value as it stands.
    if (rule.isCopied && this.codecs.length === 0 && isFlatWire(value)) {
      this.spend(sizeOf(value, 1) - ITEM_SIZE);
      return value;
    }
    const { instances, spent, isInsideTrial } = this;
    this.isInsideTrial = true;
    const wire = this.lower(value, depth);
    this.isInsideTrial = isInsideTrial;
    const hasInstances = this.instances !== instances;
    if (rule.doubts(value, hasInstances)) {
      rule.check(value, this.reload.bind(this, wire), this.spent - spent > LARGE_SIDE);
    } else if (hasInstances && this.codecs.length > 0) this.reload(wire);
    return wire;
  }

  /** What loading would make of a wire value. It calls no codec's `encode`. */
  private reload(wire: unknown): unknown {
    this.raiser ??= new Raiser(reviverOf(this.codecsByName, this.plugIns));
    try {
      return this.raiser.raise(copyWire(wire));
    } catch (cause) {
      const code = cause instanceof SnapshotError ? cause.code : 'unsupported';
      const thrown = code === 'codec' ? (cause as Error).cause : cause;
      throw new Refusal(code, `would not load (${messageOf(cause)})`, { cause: thrown });
    }
  }

  private lower(value: unknown, depth: number): unknown {
    if (typeof value === 'number') {
      // A NaN may carry any payload, and equal entries must give equal bytes.
      if (value !== value) return NaN;
      return value === 0 && 1 / value < 0 ? this.constant(NEGATIVE_ZERO) : value;
    }
    if (typeof value === 'string') return this.lowerText(value);
    if (typeof value === 'boolean' || value === null) return value;
    if (value === undefined) return this.constant(UNDEFINED);
    if (typeof value === 'bigint') return [TAGS.bigint, this.lowerText(value.toString(16))];
    if (value === ANY_PART) return this.constant(ANY);
    return this.spent < CHUNK_SIZE
      ? this.lowerReference(value, depth)
      : this.lowerOnce(value, depth);
  }

  private constant(place: number): unknown {
    this.spend(ITEM_SIZE);
    return CONSTANTS[place];
  }

  private lowerText(text: string): unknown {
    this.spend(text.length);
    if (isPlainText(text)) return text;
    this.spend(text.length);
    return [TAGS.utf16, toUtf16(text)];
  }

  private lowerOnce(value: object | symbol, depth: number): unknown {
    const repeats = (this.repeats ??= new Repeats());
    const known = repeats.get(value);
    if (known) {
      this.spend(known.size);
      this.instances += Math.min(known.instances, 1);
      return known.wire;
    }
    const { spent, instances } = this;
    const wire = this.lowerReference(value, depth);
    repeats.add(value, { wire, size: this.spent - spent, instances: this.instances - instances });
    return wire;
  }

  private lowerReference(value: object | symbol, depth: number): unknown {
    for (let i = 0; i < this.codecs.length; i++) {
      const codec = this.codecs[i];
      if (callCodec(codec, 'is', value)) return this.lowerWith(codec, value, depth);
    }
    if (typeof value !== 'object') {
      throw unsupported(`is a ${typeof value}. Leave it out, or pass a codec for it`);
    }
    if (Array.isArray(value)) return this.lowerArray(value, depth);
    // It may bring its own equality, in methods that are not enumerable and so are not stored.
    if ('hashCode' in value) this.instances++;
    const prototype = Object.getPrototypeOf(value);
    if (isPlainPrototype(prototype)) {
      return this.lowerObject(value as Fields, isBare(prototype), depth);
    }
    return blueprintOf(value)
      ? this.lowerCollection(value as Source, depth)
      : this.lowerNative(value, depth);
  }

  private enter(container: unknown, items: number, depth: number): void {
    const { ancestors } = this;
    for (let i = 0; i < depth; i++) {
      if (ancestors[i] !== container) continue;
      throw unsupported('is part of a cycle. Break the cycle, for instance by storing an id');
    }
    if (depth >= this.limits.depth) throw new Refusal('limit', pastLimit('depth', this.limits));
    ancestors[depth] = container;
    this.spend(ITEM_SIZE * items);
  }

  private spend(size: number): void {
    if ((this.spent += size) <= this.limits.entrySize) return;
    throw new Refusal('limit', pastLimit('entrySize', this.limits));
  }

  private lowerArray(items: readonly unknown[], depth: number): unknown {
    // Array.prototype is itself an array, in every realm. A subclass's prototype is not.
    if (items.constructor !== Array && !Array.isArray(Object.getPrototypeOf(items))) {
      throw needsCodec(items);
    }
    const { length } = items;
    this.enter(items, length, depth);
    // Object.keys would make a string of every index.
    const present: unknown[] = Object.values(items);
    // The holes are paid for before memory is taken for them.
    this.spend(ITEM_SIZE * Math.max(length - present.length, 0));
    let holes = 0;
    for (let i = 0; i < length; i++) if (!(i in items)) holes++;
    if (present.length > length - holes) throw extraField(Object.keys(items)[length - holes]);
    refuseSymbolFields(items);
    const isDense = present.length === length;
    const wire = isDense ? present : new Array<unknown>(length);
    let i = 0;
    try {
      for (; i < length; i++) {
        if (isDense) wire[i] = this.lower(present[i], depth + 1);
        else wire[i] = i in items ? this.lower(items[i], depth + 1) : CONSTANTS[HOLE];
      }
    } catch (error) {
      throw within(error, `[${i}]`);
    }
    return wire;
  }

  private lowerObject(object: Fields, isBare: boolean, depth: number): unknown {
    const names = Object.keys(object);
    this.enter(object, 2 * names.length, depth);
    refuseSymbolFields(object);
    const isMap = !isBare && names.every(isPlainName);
    const map: Fields = {};
    const tagged: unknown[] | undefined = isMap
      ? undefined
      : [TAGS[isBare ? 'bareObject' : 'object']];
    for (const name of names) {
      try {
        if (isMap) this.spend(name.length);
        const wire = this.lower(object[name], depth + 1);
        if (tagged) tagged.push(this.lowerText(name), wire);
        else setField(map, name, wire);
      } catch (error) {
        throw within(error, fieldStep(name));
      }
    }
    return tagged ?? map;
  }

  private lowerNative(value: object, depth: number): unknown {
    const type = nativeTypeOf(value);
    if (type === undefined) throw needsCodec(value);
    // A typed array's other fields cannot be listed without listing all its elements.
    if (type.endsWith('Array') || type === 'Buffer') refuseSymbolFields(value);
    else refuseAllFields(value);
    switch (type) {
      case 'Date': {
        const time = (value as Date).getTime();
        this.spend(2 * ITEM_SIZE);
        return [TAGS.date, Number.isNaN(time) ? null : time];
      }
      case 'RegExp': {
        const { source, flags, lastIndex } = value as RegExp;
        this.enter(value, 3, depth);
        return [TAGS.regExp, ...[source, flags, lastIndex].map((x) => this.lower(x, depth + 1))];
      }
      case 'Map':
      case 'Set': {
        const [tag, sides] = type === 'Map' ? [TAGS.map, 2] : [TAGS.set, 1];
        const wire = this.lowerEntries([tag], value, value as Source, sides, undefined, depth);
        if (this.codecs.length > 0) this.checkDistinct(wire, sides);
        return wire;
      }
      default:
        return this.lowerBinary(value as ArrayBuffer, type);
    }
  }

  /** A codec may decode two keys of a native `Map` or `Set` to one value. */
  private checkDistinct(wire: readonly unknown[], sides: number): void {
    const keys = wire.filter((_, i) => i > 0 && (i - 1) % sides === 0);
    if (!keys.some((key) => Array.isArray(key) && key[0] === TAGS.codec)) return;
    if (new Set(this.reload(keys) as unknown[]).size === keys.length) return;
    throw new Refusal('duplicate', 'has two keys that would load as one. Remove one of them');
  }

  private lowerBinary(value: ArrayBuffer | ArrayBufferView, type: string): unknown {
    if ((value as { resizable?: boolean }).resizable) {
      throw unsupported('is a resizable ArrayBuffer. Store a slice of it, or pass a codec');
    }
    if (type === 'DataView') this.instances++;
    if (type === 'Buffer') this.version = Math.max(this.version, FORMAT_2);
    this.spend(value.byteLength);
    const bytes = bytesOf(value, type);
    return type === 'Uint8Array' ? bytes : [TAGS.binary, type, bytes];
  }

  private lowerCollection(collection: Source, depth: number): unknown {
    const blueprint = blueprintOf(collection)!;
    if (isSubclassed(collection)) throw needsCodec(collection);
    refuseNamedFields(collection);
    if (kindNamed(blueprint.kind)?.hasIndexes) {
      throw unsupported(
        `is a ${blueprint.kind}, whose key functions cannot be stored. Save it on its own, or pass a codec`,
      );
    }
    const description = describe(collection, this.plugIns);
    const kind = KINDS[description.kind];
    const wire = [TAGS.collection, lowerDescription(description)];
    const entries = entriesOf(collection, kind);
    const trial = new Trial(blueprint, entries);
    this.version = Math.max(this.version, kind.version);
    this.instances++;
    this.lowerEntries(wire, collection, entries, kind.sides, trial, depth);
    this.spend(sizeOf(wire[1], Infinity));
    trial.finish(description.keyCount);
    return wire;
  }

  /** Appends the `entries` of `container` to `wire`, flat. */
  private lowerEntries(
    wire: unknown[],
    container: object,
    entries: Source | unknown[],
    sides: number,
    trial: Trial | undefined,
    depth: number,
  ): unknown[] {
    this.enter(container, 0, depth);
    const count = countOf(entries);
    let index = 0;
    for (const entry of entries) {
      const parts = sides > 1 ? (entry as unknown[]) : [entry];
      this.spend(ITEM_SIZE * sides);
      let side = 0;
      try {
        for (; side < sides; side++) {
          // Calling `lower` directly spares a stack frame at each level of deep values.
          const rule = trial?.rules[side];
          wire.push(
            rule
              ? this.lowerSide(parts[side], rule, depth + 1)
              : this.lower(parts[side], depth + 1),
          );
        }
        trial?.file(index, parts[0], parts[1]);
      } catch (error) {
        const isValue = side > 0 && side < sides;
        throw within(error, isValue ? `.get(${show(parts[0])})` : `.keys()[${index}]`);
      }
      index++;
    }
    if (index === count && countOf(entries) === count) return wire;
    throw new Refusal('changed', 'changed while it was being written. Save a copy of it');
  }

  private lowerWith(codec: Codec, value: unknown, depth: number): unknown {
    this.enter(value, 3, depth);
    this.instances++;
    const data = callCodec(codec, 'encode', value);
    const { isInsideTrial } = this;
    this.isInsideTrial = true;
    let wire: unknown;
    try {
      wire = [TAGS.codec, this.lowerText(codec.name), this.lower(data, depth + 1)];
    } catch (error) {
      throw within(error, `<${codec.name}>`);
    }
    this.isInsideTrial = isInsideTrial;
    // `decode` may not take what `encode` gave.
    if (!isInsideTrial) this.reload(wire);
    return wire;
  }
}

function callCodec(codec: Codec, method: 'is' | 'encode', value: unknown): unknown {
  try {
    return atOnce(codec[method](value));
  } catch (cause) {
    const problem = `made ${method} of the codec ${show(codec.name)} throw (${messageOf(cause)})`;
    throw new Refusal('codec', problem, { cause });
  }
}

/** A description as a wire value. No codec has a say in it. */
export function lowerDescription(description: Description): Fields {
  return new Lowerer(new Map(), DEFAULT_LIMITS).side(description, undefined, '') as Fields;
}
