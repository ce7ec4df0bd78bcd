// Spells what `structural` compares by content, within the same limits.
import { type Fields, symbolFields } from '../core/fields';
import type { Class } from '../core/recipe';
import { show } from '../core/show';
import { isReference, type TypedArray } from '../core/kind';
import { Walk } from '../structural/walk';
import { afterStep, inPart, keyError } from '../core/wrong-key';
import { fieldOrderOf } from './field-order';
import { quote, spellBytes, spellDate, spellPrimitive, spellTypedArray } from './leaves';

/** Gives the string of a key. */
export type Speller = (value: unknown) => string;

/** The classes of a `structuralWith`, each with the speller of its comparer. */
export type Listed = readonly (readonly [Class, Speller])[];

export function spellContent(value: unknown, listed?: Listed): string {
  return spell(value, 0, new Walk(undefined), listed);
}

function spell(value: unknown, depth: number, walk: Walk, listed: Listed | undefined): string {
  if (!isReference(value)) return spellPrimitive(value);
  for (let i = 0; listed !== undefined && i < listed.length; i++) {
    // By position, because minifiers rename classes, and two classes may share a name.
    const [type, spellInstance] = listed[i];
    if (value instanceof (type as typeof Object)) return `Instance(${i},${spellInstance(value)})`;
  }
  switch (walk.kindOf(value)) {
    case 'array':
      return spellItems(value as unknown[], depth, walk, listed);
    case 'object':
      return spellFields(value as Fields, depth, walk, listed);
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
      return `Map(${spellMembers(value as Set<unknown>, walk.enter(depth) - 1, walk, listed)})`;
    case 'Set': {
      const set = value as Set<unknown>;
      return `Set(${spellMembers(set, walk.enter(depth, set.size), walk, listed)})`;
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

function spellItems(items: unknown[], depth: number, walk: Walk, listed?: Listed): string {
  const below = walk.enter(depth, items.length);
  let text = '[';
  let i = 0;
  try {
    for (; i < items.length; i++) {
      if (i > 0) text += ',';
      text += spell(items[i], below, walk, listed);
    }
  } catch (error) {
    throw inPart(error, i);
  }
  return `${text}]`;
}

function spellFields(fields: Fields, depth: number, walk: Walk, listed?: Listed): string {
  const { names, labels } = fieldOrderOf(Object.keys(fields));
  const symbols = symbolFields(fields);
  const below = walk.enter(depth, names.length + symbols.length);
  let text = '{';
  let name: string | symbol = '';
  try {
    for (let i = 0; i < names.length; i++) {
      name = names[i];
      text += labels[i] + spell(fields[name], below, walk, listed);
    }
    if (symbols.length === 0) return `${text}}`;
    const others: string[] = [];
    for (name of symbols) {
      others.push(`${spellPrimitive(name)}:${spell(fields[name], below, walk, listed)}`);
    }
    return `${text}${names.length > 0 ? ',' : ''}${others.sort().join(',')}}`;
  } catch (error) {
    throw inPart(error, name);
  }
}

/** A native set can hold two members of equal content, and both are written. */
function spellMembers(set: Iterable<unknown>, depth: number, walk: Walk, listed?: Listed): string {
  const members: string[] = [];
  try {
    for (const member of set) members.push(spell(member, depth, walk, listed));
  } catch (error) {
    throw afterStep(error, `<item ${members.length}>`);
  }
  return members.sort().join(',');
}
