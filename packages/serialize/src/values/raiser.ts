import { type Fields, setField, show, type Untyped } from '@tuplekey/hash/internal';
import { corrupt, messageOf, SnapshotError } from '../format/snapshot-error';
import { FORMAT_2, NEWEST_FORMAT } from '../format/signature';
import { Tag, TAGS, UNKNOWN_TAG } from '../format/tags';
import { ANY } from '@tuplekey/map';
import { Builder } from '../schema/builder';
import type { Classes } from '../schema/classes';
import {
  checkCount,
  type Description,
  readDescription,
  unstoredFunctions,
} from '../schema/description';
import { Filler } from '../schema/filler';
import { KINDS } from '../schema/kinds';
import { binaryOf } from './binary';
import { rejectPromise, type Codec } from './codec';
import { fromUtf16 } from './utf16';

/** Creates the values that need the user's codecs and plug-ins. The command supplies its own. */
export interface Reviver {
  decode(codec: string, data: unknown): unknown;
  /** `items` is the flattened entries, such as `[key, value, key, value]`. */
  collection(description: Description, items: unknown[]): unknown;
}

export function reviverOf(
  codecs: ReadonlyMap<string, Codec>,
  plugIns: ReadonlyMap<string, Untyped>,
  classes: Classes,
): Reviver {
  const builder = new Builder(plugIns, classes);
  return {
    decode(name, data) {
      const codec = codecs.get(name);
      if (codec === undefined) {
        const message = `The snapshot needs the codec ${show(name)}. Pass it in the option codecs.`;
        throw new SnapshotError('codec', message);
      }
      try {
        return rejectPromise(codec.decode(data));
      } catch (cause) {
        const message = `The codec ${show(name)} could not decode a value (${messageOf(cause)}).`;
        throw new SnapshotError('codec', message, { cause });
      }
    },
    collection(description, items) {
      const { arity } = KINDS[description.kind];
      const filler = new Filler(builder.create(description, 0), description, items.length / arity);
      for (let i = 0; i < items.length; i += arity) {
        filler.add(items[i], arity > 1 ? items[i + 1] : undefined, items[i + 2]);
      }
      return filler.target;
    },
  };
}

const HEXADECIMAL = /^-?[\da-f]+$/;
const MAX_TIME = 8.64e15;
/** An array with more holes per item is rebuilt as a sparse array, whose holes take no memory. */
const MAX_HOLES_PER_ITEM = 64;

/** Converts untrusted wire values back into values, in place where possible. */
export class Raiser {
  constructor(
    private readonly reviver: Reviver,
    private readonly version = NEWEST_FORMAT,
  ) {}

  raise(wire: unknown): unknown {
    return typeof wire === 'object' && wire !== null ? this.raiseObject(wire) : wire;
  }

  private raiseObject(wire: object): unknown {
    if (Array.isArray(wire)) {
      let holes = 0;
      for (let i = 0; i < wire.length; i++) {
        const item: unknown = wire[i];
        if (typeof item !== 'object' || item === null) continue;
        if (i === 0 && item instanceof Tag) return this.raiseTagged(item, wire);
        if (Array.isArray(item) && item[0] === TAGS.hole && item.length === 1) {
          delete wire[i];
          holes++;
        } else wire[i] = this.raiseObject(item);
      }
      return holes > MAX_HOLES_PER_ITEM * (wire.length - holes + 1) ? sparseCopy(wire) : wire;
    }
    // Decoded bytes are a view of the input, so copy them.
    if (wire instanceof Uint8Array) return new Uint8Array(wire);
    if (wire === UNKNOWN_TAG) throw malformed(UNKNOWN_TAG);
    if (wire instanceof Tag) throw corrupt('a tag is not the first item of an array');
    const fields = wire as Fields;
    for (const name of Object.keys(fields)) {
      const item = fields[name];
      if (typeof item === 'object' && item !== null) fields[name] = this.raiseObject(item);
    }
    return fields;
  }

  private raiseTagged(tag: Tag, wire: unknown[]): unknown {
    const count = wire.length - 1;
    const [, first, second] = wire;
    switch (tag.name) {
      case 'undefined':
        if (count === 0) return undefined;
        break;
      case 'negativeZero':
        if (count === 0) return -0;
        break;
      case 'any':
        if (count === 0) return ANY;
        break;
      case 'bigint':
        if (count !== 1 || typeof first !== 'string' || !HEXADECIMAL.test(first)) break;
        return build(tag, () =>
          first[0] === '-' ? -BigInt(`0x${first.slice(1)}`) : BigInt(`0x${first}`),
        );
      case 'utf16':
        if (count === 1 && first instanceof Uint8Array && first.length % 2 === 0) {
          return build(tag, () => fromUtf16(first));
        }
        break;
      case 'date':
        if (count !== 1) break;
        if (first === null) return new Date(NaN);
        if (Number.isInteger(first) && Math.abs(first as number) <= MAX_TIME) {
          return new Date(first as number);
        }
        break;
      case 'binary':
        if (count !== 2 || typeof first !== 'string' || !(second instanceof Uint8Array)) break;
        if (first === 'Buffer' && this.version < FORMAT_2) break;
        return binaryOf(first, second);
      case 'hole':
        break;
      default: {
        const items = new Array<unknown>(count);
        for (let i = 0; i < count; i++) items[i] = this.raise(wire[i + 1]);
        return this.assemble(tag, items);
      }
    }
    throw malformed(tag);
  }

  /** Builds a tagged value whose arguments, `items`, have been raised. */
  private assemble(tag: Tag, items: unknown[]): unknown {
    const [first, second, third] = items;
    switch (tag.name) {
      case 'regExp':
        if (items.length !== 3 || typeof first !== 'string' || typeof second !== 'string') break;
        return Object.assign(
          build(tag, () => new RegExp(first, second)),
          { lastIndex: third },
        );
      case 'set': {
        const set = build(tag, () => new Set(items));
        if (set.size === items.length) return set;
        break;
      }
      case 'map': {
        const map = new Map<unknown, unknown>();
        build(tag, () => {
          for (let i = 0; i < items.length; i += 2) map.set(items[i], items[i + 1]);
        });
        if (2 * map.size === items.length) return map;
        break;
      }
      case 'object':
      case 'bareObject':
        return objectOf(tag, items);
      case 'codec':
        if (items.length !== 2 || typeof first !== 'string') break;
        return this.reviver.decode(first, second);
      case 'collection': {
        const description = readDescription(items.shift(), this.version);
        const count = items.length / KINDS[description.kind].arity;
        if (!Number.isInteger(count) || unstoredFunctions(description)) break;
        checkCount(description, count);
        return this.reviver.collection(description, items);
      }
    }
    throw malformed(tag);
  }
}

/** Copies an array. Writing far past the end first makes the engine use sparse storage. */
function sparseCopy(items: readonly unknown[]): unknown[] {
  const copy: unknown[] = [];
  copy[items.length] = 0;
  items.forEach((item, i) => (copy[i] = item));
  copy.length = items.length;
  return copy;
}

function objectOf(tag: Tag, items: readonly unknown[]): Fields {
  if (items.length % 2 !== 0) throw malformed(tag);
  const object: Fields = tag === TAGS.bareObject ? Object.create(null) : {};
  for (let i = 0; i < items.length; i += 2) {
    const name = items[i];
    if (typeof name !== 'string' || Object.hasOwn(object, name)) throw malformed(tag);
    setField(object, name, items[i + 1]);
  }
  return object;
}

/** Runs `make`, which may fail on some engines: for newer RegExp syntax, or a very large bigint. */
function build<T>(tag: Tag, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    const message = `This engine cannot build a value tagged ${tag.name} in the snapshot (${messageOf(cause)}).`;
    throw new SnapshotError('unsupported', message, { cause });
  }
}

function malformed(tag: Tag): SnapshotError {
  if (tag === UNKNOWN_TAG) return corrupt('it holds an unknown extension value');
  return corrupt(`a value tagged ${tag.name} is not valid`);
}
