// Encodes the values that `structural` compares by content, with the same size and depth limits.
import { definedIn, type Fields, symbolFields } from '../core/fields';
import type { Class } from '../core/recipe';
import { show } from '../core/show';
import { type Custom, isReference, type TypedArray } from '../core/kind';
import { Walk } from '../structural/walk';
import { prependPath, inPart, keyError } from '../core/wrong-key';
import { fieldOrderOf } from './field-order';
import { quote, encodeBytes, encodeDate, encodePrimitive, encodeTypedArray } from './leaves';

/** Returns the key string of a key. */
export type Encoder = (value: unknown) => string;

/** What a `structuralWith` adds to `structural`. */
export interface Additions {
  /** The listed classes, each with the encoder for its comparer. */
  readonly listed: readonly (readonly [Class, Encoder])[];
  readonly ignoresUndefined: boolean | undefined;
}

export function encodeContent(value: unknown, added?: Additions): string {
  return encode(value, 0, new Walk(undefined), added);
}

function encode(value: unknown, depth: number, walk: Walk, added: Additions | undefined): string {
  if (!isReference(value)) return encodePrimitive(value);
  for (let i = 0; added !== undefined && i < added.listed.length; i++) {
    // A class is identified by its index, because minifiers rename classes and names can repeat.
    const [type, encodeInstance] = added.listed[i];
    if (value instanceof (type as typeof Object)) return `Instance(${i},${encodeInstance(value)})`;
  }
  switch (walk.kindOf(value)) {
    case 'array':
      return encodeItems(value as unknown[], depth, walk, added);
    case 'object':
      return encodeFields(value as Fields, depth, walk, added);
    case 'Date':
      return encodeDate(value as Date);
    case 'RegExp':
      return `RegExp(${quote(String(value))})`;
    case 'typedArray':
      walk.countBytes(depth, (value as Uint8Array).byteLength);
      return encodeTypedArray(value as TypedArray);
    case 'ArrayBuffer':
      walk.countBytes(depth, (value as ArrayBuffer).byteLength);
      return encodeBytes('ArrayBuffer', new Uint8Array(value as ArrayBuffer));
    case 'Map':
      // Each entry is an array that adds a level of nesting, so the map itself adds none.
      return `Map(${encodeMembers(value as Set<unknown>, walk.enter(depth) - 1, walk, added)})`;
    case 'Set': {
      const set = value as Set<unknown>;
      return `Set(${encodeMembers(set, walk.enter(depth, set.size), walk, added)})`;
    }
    case 'custom':
      // A pattern such as `partial` throws its own, clearer error here.
      (value as Custom).hashCode();
      throw keyError(
        ` is ${show(value)}, which is compared by its own equals method, so it cannot be converted to a string`,
        'List its class in structuralWith(), with by() or a plug-in that has a canonical method',
      );
    default:
      return encodePrimitive(value);
  }
}

function encodeItems(items: unknown[], depth: number, walk: Walk, added?: Additions): string {
  const below = walk.enter(depth, items.length);
  let text = '[';
  let i = 0;
  try {
    for (; i < items.length; i++) {
      if (i > 0) text += ',';
      text += encode(items[i], below, walk, added);
    }
  } catch (error) {
    throw inPart(error, i);
  }
  return `${text}]`;
}

function encodeFields(fields: Fields, depth: number, walk: Walk, added?: Additions): string {
  let strings = Object.keys(fields);
  let symbols = symbolFields(fields);
  if (added?.ignoresUndefined) {
    strings = definedIn(fields, strings);
    symbols = definedIn(fields, symbols);
  }
  const { names, labels } = fieldOrderOf(strings);
  const below = walk.enter(depth, names.length + symbols.length);
  let text = '{';
  let name: string | symbol = '';
  try {
    for (let i = 0; i < names.length; i++) {
      name = names[i];
      text += labels[i] + encode(fields[name], below, walk, added);
    }
    if (symbols.length === 0) return `${text}}`;
    const others: string[] = [];
    for (name of symbols) {
      others.push(`${encodePrimitive(name)}:${encode(fields[name], below, walk, added)}`);
    }
    return `${text}${names.length > 0 ? ',' : ''}${others.sort().join(',')}}`;
  } catch (error) {
    throw inPart(error, name);
  }
}

/** A native `Set` can hold two members of equal content, and both are encoded. */
function encodeMembers(
  set: Iterable<unknown>,
  depth: number,
  walk: Walk,
  added?: Additions,
): string {
  const members: string[] = [];
  try {
    for (const member of set) members.push(encode(member, depth, walk, added));
  } catch (error) {
    throw prependPath(error, `<item ${members.length}>`);
  }
  return members.sort().join(',');
}
