import {
  type Fields,
  fieldStep,
  isPlainPrototype,
  setField,
  type Untyped,
} from '@tuplekey/hash/internal';
import { ANY } from '@tuplekey/map';
import { blueprintOf } from '@tuplekey/map/internal';
import { messageOf, SnapshotError } from '../format/snapshot-error';
import { DEFAULT_LIMITS, exceedsLimitText, type Limits } from '../format/limits';
import { prependPath, Refusal, unsupported } from '../format/refusal';
import { FORMAT_1 } from '../format/signature';
import { CHUNK_SIZE, ITEM_SIZE, sizeOf } from '../format/size';
import { CONSTANTS, copyWire, TAGS } from '../format/tags';
import { survivesUtf8 } from '../format/utf8';
import type { Description } from '../schema/description';
import type { CollectionClass, Source } from '../schema/kinds';
import type { KeyRule } from '../verify/key-rules';
import { extraField, isBare, needsCodec, refuseSymbolFields } from './classify';
import { callCodec, type Codec } from './codec';
import { lowerCollection, lowerNative } from './lower-instances';
import { LoweredCache } from './lowered-cache';
import { hasFields, isFlatWire, isPlainName } from './plain';
import { Raiser, reviverOf } from './raiser';
import { toUtf16 } from './utf16';

// Indexes into CONSTANTS.
const UNDEFINED = 0;
const HOLE = 1;
const NEGATIVE_ZERO = 2;
const WILDCARD = 3;

/**
 * To save memory, the load check keeps the original of a key or value above this size, not a copy.
 */
const LARGE_ELEMENT = 1024;

/**
 * Converts values to wire values (see format/tags.ts), or throws a `Refusal`. Later changes to a
 * value do not affect its wire value.
 */
export class Lowerer {
  /** The plug-ins found so far, by name. */
  readonly plugIns = new Map<string, Untyped>();
  /** The classes of the nested collections found so far, which `reload` may have to create. */
  readonly classes: Record<string, CollectionClass> = {};
  /** The lowest format version that can hold everything lowered so far. */
  version = FORMAT_1;
  /** The containers that enclose the current value, by depth, to detect cycles. */
  private readonly ancestors: unknown[] = [];
  /**
   * A lower bound on `sizeOf` the current key or value, to stop early once it exceeds the limit.
   */
  private sizeSoFar = 0;
  /**
   * Counts the lowered values that `structural` might not compare by content, such as instances.
   */
  instances = 0;
  /** Whether an enclosing value is responsible for reloading the current one as a check. */
  private willBeReloaded = false;
  private cache: LoweredCache | undefined;
  private raiser: Raiser | undefined;
  private readonly codecs: readonly Codec[];

  constructor(
    private readonly codecsByName: ReadonlyMap<string, Codec>,
    private readonly limits: Limits,
  ) {
    this.codecs = [...codecsByName.values()];
  }

  get hasCodecs(): boolean {
    return this.codecs.length > 0;
  }

  /**
   * Lowers one element of an entry: its key or its value.
   *
   * @param rule Given if the collection compares this element.
   * @param step The start of the path in an error message, such as "key".
   */
  lowerElement(value: unknown, rule: KeyRule | undefined, step: string): unknown {
    this.sizeSoFar = 0;
    this.cache = undefined;
    this.willBeReloaded = false;
    try {
      return this.lowerChecked(value, rule, 0);
    } catch (error) {
      throw prependPath(error, step);
    }
  }

  /**
   * If `value` is a plain object with exactly the fields `names`, lowers each field into
   * `columns[field][row]`, without building a wire object, and returns true. Otherwise returns
   * false.
   */
  lowerFields(
    value: unknown,
    names: readonly string[],
    columns: unknown[][],
    row: number,
  ): boolean {
    if (this.codecs.length > 0 || !hasFields(value, names)) return false;
    this.sizeSoFar = 0;
    this.cache = undefined;
    let field = -1;
    try {
      this.enter(value, 2 * names.length, 0);
      refuseSymbolFields(value);
      // The engine reads fields faster in for-in. The second loop runs if a getter deleted a field.
      for (const name in value) {
        if (name !== names[field + 1]) break;
        columns[++field][row] = this.lower(value[name], 1);
      }
      while (++field < names.length) columns[field][row] = this.lower(value[names[field]], 1);
      return true;
    } catch (error) {
      throw prependPath(error, field < 0 ? 'value' : `value${fieldStep(names[field])}`);
    }
  }

  /** Lowers a collection's description, to which codecs and the caller's limits do not apply. */
  lowerDescription(description: Description): Fields {
    return new Lowerer(new Map(), DEFAULT_LIMITS).lowerElement(
      description,
      undefined,
      '',
    ) as Fields;
  }

  /** Lowers a value and, if `rule` is given, checks that it will compare the same after loading. */
  lowerChecked(value: unknown, rule: KeyRule | undefined, depth: number): unknown {
    if (rule === undefined) return this.lower(value, depth);
    // The common key, a fresh array of plain primitives, is already a wire value.
    if (rule.isCopied && this.codecs.length === 0 && isFlatWire(value)) {
      this.addSize(sizeOf(value, 1) - ITEM_SIZE);
      return value;
    }
    const { instances, sizeSoFar, willBeReloaded } = this;
    this.willBeReloaded = true;
    const wire = this.lower(value, depth);
    this.willBeReloaded = willBeReloaded;
    const hasInstances = this.instances !== instances;
    if (rule.needsCheck(value, hasInstances)) {
      rule.check(value, this.reload.bind(this, wire), this.sizeSoFar - sizeSoFar > LARGE_ELEMENT);
    } else if (hasInstances && this.codecs.length > 0) this.reload(wire);
    return wire;
  }

  /**
   * Returns what loading would produce from `wire`, or throws a `Refusal` if loading would fail.
   */
  reload(wire: unknown): unknown {
    this.raiser ??= new Raiser(reviverOf(this.codecsByName, this.plugIns, this.classes));
    try {
      return this.raiser.raise(copyWire(wire));
    } catch (cause) {
      const code = cause instanceof SnapshotError ? cause.code : 'unsupported';
      const thrown = code === 'codec' ? (cause as Error).cause : cause;
      throw new Refusal(code, `would not load (${messageOf(cause)})`, { cause: thrown });
    }
  }

  /** Lowers any value. `depth` is the number of containers that enclose it. */
  lower(value: unknown, depth: number): unknown {
    if (typeof value === 'number') {
      // NaNs may differ in their bits, and equal entries must produce equal bytes.
      if (value !== value) return NaN;
      return value === 0 && 1 / value < 0 ? this.constant(NEGATIVE_ZERO) : value;
    }
    if (typeof value === 'string') return this.lowerText(value);
    if (typeof value === 'boolean' || value === null) return value;
    if (value === undefined) return this.constant(UNDEFINED);
    if (typeof value === 'bigint') return [TAGS.bigint, this.lowerText(value.toString(16))];
    if (value === ANY) return this.constant(WILDCARD);
    return this.sizeSoFar < CHUNK_SIZE
      ? this.lowerReference(value, depth)
      : this.lowerCached(value, depth);
  }

  private constant(index: number): unknown {
    this.addSize(ITEM_SIZE);
    return CONSTANTS[index];
  }

  private lowerText(text: string): unknown {
    this.addSize(text.length);
    if (survivesUtf8(text)) return text;
    this.addSize(text.length);
    return [TAGS.utf16, toUtf16(text)];
  }

  private lowerCached(value: object | symbol, depth: number): unknown {
    const cache = (this.cache ??= new LoweredCache());
    const known = cache.get(value);
    if (known) {
      this.addSize(known.size);
      this.instances += Math.min(known.instances, 1);
      return known.wire;
    }
    const { sizeSoFar, instances } = this;
    const wire = this.lowerReference(value, depth);
    cache.add(value, {
      wire,
      size: this.sizeSoFar - sizeSoFar,
      instances: this.instances - instances,
    });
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
    // A plain object may define its equality in non-enumerable methods, which are not stored.
    if ('hashCode' in value) this.instances++;
    const prototype = Object.getPrototypeOf(value);
    if (isPlainPrototype(prototype)) {
      return this.lowerObject(value as Fields, isBare(prototype), depth);
    }
    return blueprintOf(value)
      ? lowerCollection(this, value as Source, depth)
      : lowerNative(this, value, depth);
  }

  /** Starts a container of `items` items. Throws on a cycle or if a limit is exceeded. */
  enter(container: unknown, items: number, depth: number): void {
    const { ancestors } = this;
    for (let i = 0; i < depth; i++) {
      if (ancestors[i] !== container) continue;
      throw unsupported('is part of a cycle. Break the cycle, for instance by storing an id');
    }
    if (depth >= this.limits.depth) {
      throw new Refusal('limit', exceedsLimitText('depth', this.limits));
    }
    ancestors[depth] = container;
    this.addSize(ITEM_SIZE * items);
  }

  /** Adds to the size of the current key or value. Throws if that exceeds `limits.entrySize`. */
  addSize(size: number): void {
    if ((this.sizeSoFar += size) <= this.limits.entrySize) return;
    throw new Refusal('limit', exceedsLimitText('entrySize', this.limits));
  }

  private lowerArray(items: readonly unknown[], depth: number): unknown {
    // Array.prototype is itself an array, in every realm. A subclass's prototype is not.
    if (items.constructor !== Array && !Array.isArray(Object.getPrototypeOf(items))) {
      throw needsCodec(items);
    }
    const { length } = items;
    this.enter(items, length, depth);
    // Object.keys would allocate a string for every index.
    const present: unknown[] = Object.values(items);
    // Count the holes against the size limit before allocating memory for them.
    this.addSize(ITEM_SIZE * Math.max(length - present.length, 0));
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
      throw prependPath(error, `[${i}]`);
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
        if (isMap) this.addSize(name.length);
        const wire = this.lower(object[name], depth + 1);
        if (tagged) tagged.push(this.lowerText(name), wire);
        else setField(map, name, wire);
      } catch (error) {
        throw prependPath(error, fieldStep(name));
      }
    }
    return tagged ?? map;
  }

  private lowerWith(codec: Codec, value: unknown, depth: number): unknown {
    this.enter(value, 3, depth);
    this.instances++;
    const data = callCodec(codec, 'encode', value);
    const { willBeReloaded } = this;
    this.willBeReloaded = true;
    let wire: unknown;
    try {
      wire = [TAGS.codec, this.lowerText(codec.name), this.lower(data, depth + 1)];
    } catch (error) {
      throw prependPath(error, `<${codec.name}>`);
    }
    this.willBeReloaded = willBeReloaded;
    // Check that `decode` accepts what `encode` returned.
    if (!willBeReloaded) this.reload(wire);
    return wire;
  }
}
