// Spells what `structural` compares by content, within the same limits.
import { definedIn, type Fields, symbolFields } from '../core/fields';
import type { Class } from '../core/recipe';
import { show } from '../core/show';
import { isReference, type TypedArray } from '../core/kind';
import { Walk } from '../structural/walk';
import { prependPath, inPart, keyError } from '../core/wrong-key';
import { fieldOrderOf } from './field-order';
import { quote, spellBytes, spellDate, spellPrimitive, spellTypedArray } from './leaves';

/** Gives the string of a key. */
export type Speller = (value: unknown) => string;

/** What a `structuralWith` adds to `structural`. */
export interface Additions {
  /** Its classes, each with the speller of its comparer. */
  readonly listed: readonly (readonly [Class, Speller])[];
  readonly ignoresUndefined: boolean | undefined;
}

export function spellContent(value: unknown, added?: Additions): string {
  return spell(value, 0, new Walk(undefined), added);
}

function spell(value: unknown, depth: number, walk: Walk, added: Additions | undefined): string {
  if (!isReference(value)) return spellPrimitive(value);
  for (let i = 0; added !== undefined && i < added.listed.length; i++) {
    // By position, because minifiers rename classes, and two classes may share a name.
    const [type, spellInstance] = added.listed[i];
    if (value instanceof (type as typeof Object)) return `Instance(${i},${spellInstance(value)})`;
  }
  switch (walk.kindOf(value)) {
    case 'array':
      return spellItems(value as unknown[], depth, walk, added);
    case 'object':
      return spellFields(value as Fields, depth, walk, added);
    case 'Date':
      return spellDate(value as Date);
    case 'RegExp':
      return `RegExp(${quote(String(value))})`;
    case 'typedArray':
      walk.read(depth, (value as Uint8Array).byteLength);
      return spellTypedArray(value as TypedArray);
    case 'ArrayBuffer':
      walk.read(depth, (value as ArrayBuffer).byteLength);
      return spellBytes('ArrayBuffer', new Uint8Array(value as ArrayBuffer));
    case 'Map':
      // An entry is an array, which counts as the map's level of nesting.
      return `Map(${spellMembers(value as Set<unknown>, walk.enter(depth) - 1, walk, added)})`;
    case 'Set': {
      const set = value as Set<unknown>;
      return `Set(${spellMembers(set, walk.enter(depth, set.size), walk, added)})`;
    }
    case 'custom':
      throw keyError(
        ` is ${show(value)}, which goes by its own equals method, so no string can stand for it`,
        'List its class in structuralWith(), with by() or a plug-in that has canonical',
      );
    default:
      return spellPrimitive(value);
  }
}

function spellItems(items: unknown[], depth: number, walk: Walk, added?: Additions): string {
  const below = walk.enter(depth, items.length);
  let text = '[';
  let i = 0;
  try {
    for (; i < items.length; i++) {
      if (i > 0) text += ',';
      text += spell(items[i], below, walk, added);
    }
  } catch (error) {
    throw inPart(error, i);
  }
  return `${text}]`;
}

function spellFields(fields: Fields, depth: number, walk: Walk, added?: Additions): string {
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
      text += labels[i] + spell(fields[name], below, walk, added);
    }
    if (symbols.length === 0) return `${text}}`;
    const others: string[] = [];
    for (name of symbols) {
      others.push(`${spellPrimitive(name)}:${spell(fields[name], below, walk, added)}`);
    }
    return `${text}${names.length > 0 ? ',' : ''}${others.sort().join(',')}}`;
  } catch (error) {
    throw inPart(error, name);
  }
}

/** A native set can hold two members of equal content, and both are written. */
function spellMembers(
  set: Iterable<unknown>,
  depth: number,
  walk: Walk,
  added?: Additions,
): string {
  const members: string[] = [];
  try {
    for (const member of set) members.push(spell(member, depth, walk, added));
  } catch (error) {
    throw prependPath(error, `<item ${members.length}>`);
  }
  return members.sort().join(',');
}
