import {
  type Fields,
  fieldStep,
  isPlainPrototype,
  show,
  type Untyped,
} from '@tuplekey/hash/internal';
import { blueprintOf } from '@tuplekey/map/internal';
import { type Description, describe } from '../collections/description';
import { isSubclassed, KINDS, type Source } from '../collections/kinds';
import { messageOf } from '../error';
import { ITEM_SIZE } from '../format/size';
import { TAGS } from '../format/tags';
import { DEFAULT_LIMITS, type Limits, pastLimit } from '../limits';
import { atOnce, type Codec } from '../options';
import { bytesOf } from './binary';
import {
  ANY_PART,
  nativeTypeOf,
  needsCodec,
  refuseExtraFields,
  refuseNamedFields,
  refuseSymbolFields,
} from './classify';
import { type KeyRule, keyRulesOf } from './keys';
import { Raiser, reviverOf } from './raise';
import { Refusal, unsupported, within } from './refusal';
import { isPlainText, toUtf16 } from './text';

/** Turns values into wire values, or throws a `Refusal`. The result shares nothing mutable. */
export class Lowerer {
  /** The plug-ins met so far, by name. */
  readonly plugIns = new Map<string, Untyped>();
  /** The containers on the way to the current value, by depth. */
  private readonly ancestors: unknown[] = [];
  /** Counts down from the size limit, never faster than `sizeOf`, to end a hopeless walk early. */
  private room = 0;
  /** Whether a built-in comparer has just copied the current value, so it has no stray fields. */
  private isCopy = false;
  /** How many values have been stored that `structural` may take by identity. */
  private instances = 0;
  private readonly codecs: readonly Codec[];

  constructor(
    private readonly codecsByName: ReadonlyMap<string, Codec>,
    private readonly limits: Limits,
  ) {
    this.codecs = [...codecsByName.values()];
  }

  /** One side of an entry. It has a `rule` if the collection looks entries up by it. */
  side(value: unknown, rule: KeyRule | undefined, step: string): unknown {
    this.room = this.limits.entrySize;
    try {
      return this.lowerSide(value, rule, 0);
    } catch (error) {
      throw within(error, step);
    }
  }

  private lowerSide(value: unknown, rule: KeyRule | undefined, depth: number): unknown {
    if (rule === undefined) return this.lower(value, depth);
    // The usual key: a fresh array of plain parts, which is a wire value as it stands.
    if (rule.isCopied && this.codecs.length === 0 && isFlatWire(value)) return value;
    const { instances, isCopy } = this;
    this.isCopy = rule.isCopied;
    const wire = this.lower(value, depth);
    this.isCopy = isCopy;
    if (!rule.isByContent || this.instances !== instances) this.checkKey(value, rule);
    return wire;
  }

  // Apart from lowerSide, which would otherwise allocate this closure's scope on every call.
  private checkKey(key: unknown, rule: KeyRule): void {
    rule.check(key, (part) => {
      const wire = new Lowerer(this.codecsByName, this.limits).side(part, undefined, '');
      return new Raiser(reviverOf(this.codecsByName, this.plugIns)).raise(wire);
    });
  }

  private lower(value: unknown, depth: number): unknown {
    if (typeof value === 'number') {
      // A NaN may carry any payload, and equal entries must give equal bytes.
      if (value !== value) return NaN;
      return value === 0 && 1 / value < 0 ? [TAGS.negativeZero] : value;
    }
    if (typeof value === 'string') return isPlainText(value) ? value : this.lowerUtf16(value);
    if (typeof value === 'boolean' || value === null) return value;
    if (value === undefined) return [TAGS.undefined];
    if (typeof value === 'bigint') return [TAGS.bigint, value.toString(16)];
    return value === ANY_PART ? [TAGS.any] : this.lowerReference(value, depth);
  }

  private lowerUtf16(text: string): unknown {
    this.spend(2 * text.length);
    return [TAGS.utf16, toUtf16(text)];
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
    const prototype = Object.getPrototypeOf(value);
    if (isPlainPrototype(prototype)) return this.lowerObject(value as Fields, !prototype, depth);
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
    if ((this.room -= size) < 0) throw new Refusal('limit', pastLimit('entrySize', this.limits));
  }

  private lowerArray(items: readonly unknown[], depth: number): unknown {
    // Array.prototype is itself an array, in every realm. A subclass's prototype is not.
    if (items.constructor !== Array && !Array.isArray(Object.getPrototypeOf(items))) {
      throw needsCodec(items);
    }
    const { length } = items;
    this.enter(items, length, depth);
    const wire = new Array<unknown>(length);
    let holes = 0;
    let i = 0;
    try {
      for (; i < length; i++) {
        const item = items[i];
        const isHole = item === undefined && !(i in items);
        if (isHole) {
          holes++;
          this.spend(ITEM_SIZE);
        }
        wire[i] = isHole ? [TAGS.hole] : this.lower(item, depth + 1);
      }
    } catch (error) {
      throw within(error, `[${i}]`);
    }
    if (!this.isCopy) refuseExtraFields(items, length - holes);
    return wire;
  }

  private lowerObject(object: Fields, isBare: boolean, depth: number): unknown {
    const names = Object.keys(object);
    this.enter(object, 2 * names.length, depth);
    if (!this.isCopy) refuseSymbolFields(object);
    const isMap = !isBare && names.every(isPlainName);
    const map: Fields = {};
    const tagged: unknown[] | undefined = isMap
      ? undefined
      : [TAGS[isBare ? 'bareObject' : 'object']];
    for (const name of names) {
      try {
        const wire = this.lower(object[name], depth + 1);
        if (tagged) tagged.push(this.lower(name, depth + 1), wire);
        else map[name] = wire;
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
    if (type.endsWith('Array')) refuseSymbolFields(value);
    else refuseExtraFields(value, 0);
    switch (type) {
      case 'Date': {
        const time = (value as Date).getTime();
        return [TAGS.date, Number.isNaN(time) ? null : time];
      }
      case 'RegExp': {
        const { source, flags, lastIndex } = value as RegExp;
        this.enter(value, 3, depth);
        return [TAGS.regExp, ...[source, flags, lastIndex].map((x) => this.lower(x, depth + 1))];
      }
      case 'Map':
        return this.lowerEntries([TAGS.map], value as Source, true, [], depth);
      case 'Set':
        return this.lowerEntries([TAGS.set], value as Source, false, [], depth);
      default:
        return this.lowerBinary(value as ArrayBuffer, type);
    }
  }

  private lowerBinary(value: ArrayBuffer | ArrayBufferView, type: string): unknown {
    if ((value as { resizable?: boolean }).resizable) {
      throw unsupported('is a resizable ArrayBuffer. Store a slice of it, or pass a codec');
    }
    if (type === 'DataView') this.instances++;
    this.spend(value.byteLength);
    const bytes = bytesOf(value, type);
    return type === 'Uint8Array' ? bytes : [TAGS.binary, type, bytes];
  }

  private lowerCollection(collection: Source, depth: number): unknown {
    const blueprint = blueprintOf(collection)!;
    if (isSubclassed(collection)) throw needsCodec(collection);
    refuseNamedFields(collection);
    if (blueprint.kind === 'MultiIndex') {
      throw unsupported(
        'is a MultiIndex, whose key functions cannot be stored. Save it on its own, or pass a codec',
      );
    }
    const description = describe(collection, this.plugIns);
    const head = [TAGS.collection, lowerDescription(description)];
    const { hasPairs } = KINDS[description.kind];
    this.instances++;
    return this.lowerEntries(head, collection, hasPairs, keyRulesOf(blueprint), depth);
  }

  /** Appends the entries of `source` to `wire`, flat. */
  private lowerEntries(
    wire: unknown[],
    source: Source,
    hasPairs: boolean,
    rules: readonly (KeyRule | undefined)[],
    depth: number,
  ): unknown {
    this.enter(source, 0, depth);
    let index = 0;
    for (const entry of source) {
      const sides = hasPairs ? (entry as unknown[]) : [entry];
      this.spend(ITEM_SIZE * sides.length);
      for (let side = 0; side < sides.length; side++) {
        const { isCopy } = this;
        try {
          // A collection's values are shared, even where the collection is part of a key.
          this.isCopy = false;
          wire.push(this.lowerSide(sides[side], rules[side], depth + 1));
          this.isCopy = isCopy;
        } catch (error) {
          throw within(error, side === 0 ? `.keys()[${index}]` : `.get(${show(sides[0])})`);
        }
      }
      index++;
    }
    return wire;
  }

  private lowerWith(codec: Codec, value: unknown, depth: number): unknown {
    this.enter(value, 3, depth);
    this.instances++;
    const { isCopy } = this;
    this.isCopy = false;
    const data = callCodec(codec, 'encode', value);
    try {
      const wire = [TAGS.codec, this.lower(codec.name, depth + 1), this.lower(data, depth + 1)];
      this.isCopy = isCopy;
      return wire;
    } catch (error) {
      throw within(error, `<${codec.name}>`);
    }
  }
}

function isFlatWire(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  for (let i = 0; i < value.length; i++) {
    const item: unknown = value[i];
    if (typeof item === 'string') {
      if (!isPlainText(item)) return false;
    } else if (typeof item !== 'number' || item !== item || Object.is(item, -0)) return false;
  }
  return true;
}

/** The decoder refuses `__proto__` as the key of a MessagePack map. */
function isPlainName(name: string): boolean {
  return name !== '__proto__' && isPlainText(name);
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
