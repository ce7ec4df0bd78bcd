// Makes a speller from a comparer's recipe, so that comparers carry no code for strings themselves.
import { type Fields, getField } from '../core/fields';
import { equalityOf, equalityRecipeOf, type Recipe, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { isObject } from '../core/kind';
import { foldCase } from '../comparers/case-folding';
import { asString } from '../comparers/scalars';
import { prependPath, inPart, keyError } from '../core/wrong-key';
import { spellContent, type Speller } from './content';
import { quote, spellBytes, spellDate, spellPrimitive } from './leaves';

const NOT_ASCII = /[\x80-\uffff]/;

export function spellerOf(comparer: Untyped): Speller {
  const recipe = equalityRecipeOf(comparer);
  if (recipe === undefined) return plugInSpeller(comparer);
  const { type } = recipe;
  const parts = recipe.parts.map(spellerOf);
  // A built-in comparer's own methods throw the error for a key that does not fit it.
  const checked = <T>(value: unknown, surelyFits: boolean): T => {
    if (!surelyFits) comparer.hash(value, 0);
    return value as T;
  };
  const list = (value: unknown): unknown[] => checked(value, Array.isArray(value));
  switch (type) {
    case 'structural':
      return (value) => spellContent(value);
    case 'structuralWith': {
      const listed = recipe.classes!.map((each, i) => [each, parts[i]] as const);
      const added = { listed, ignoresUndefined: recipe.ignoresUndefined };
      return (value) => spellContent(value, added);
    }
    case 'identity':
      return spellPrimitive;
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
      return (value) => spellPrimitive(checked(value, typeof value === type));
    case 'date':
      return (value) => spellDate(checked(value, false));
    case 'bytes':
      return (value) => spellBytes('Uint8Array', checked(value, false));
    case 'caseInsensitive':
      return (value) => spellFolded(asString(value));
    case 'tuple':
      return (value) =>
        spellList(checked(value, Array.isArray(value) && value.length === parts.length), parts);
    case 'array':
      return (value) => spellList(list(value), parts);
    case 'unordered':
      return (value) => spellBag(list(value), parts[0]);
    case 'record': {
      const spellRecord = recordSpeller(recipe.fields!, parts);
      return (value) => spellRecord(checked(value, isObject(value) && !Array.isArray(value)));
    }
    case 'optional':
      return (value) => (value == null ? `${value}` : present(parts[0](value)));
    case 'by':
    case 'normalized':
      return selectedSpeller(recipe, parts[0]);
    default:
      throw new TypeError(
        `This copy of tuplekey cannot spell keys under ${type satisfies never}(). Upgrade it.`,
      );
  }
}

function spellFolded(text: string): string {
  return quote(NOT_ASCII.test(text) ? foldCase(text) : text.toLowerCase());
}

function spellPart(spell: Speller, value: unknown, part: number | string): string {
  try {
    return spell(value);
  } catch (error) {
    throw inPart(error, part);
  }
}

/** @param parts A speller for each position, or one for all. */
function spellList(items: readonly unknown[], parts: readonly Speller[]): string {
  let text = '[';
  for (let i = 0; i < items.length; i++) {
    if (i > 0) text += ',';
    text += spellPart(parts[parts.length === 1 ? 0 : i], items[i], i);
  }
  return `${text}]`;
}

function spellBag(items: readonly unknown[], spell: Speller): string {
  const texts = Array.from(items, (item, i) => spellPart(spell, item, i));
  return `[${texts.sort().join(',')}]`;
}

/** A record does not tell a missing field from an undefined one, so both are left out. */
function recordSpeller(names: readonly string[], parts: Speller[]): (record: Fields) => string {
  const fields = [...names]
    .sort()
    .map((name) => ({ name, label: `${quote(name)}:`, spell: parts[names.indexOf(name)] }));
  return (record) => {
    let text = '';
    for (const { name, label, spell } of fields) {
      const part = spellPart(spell, getField(record, name), name);
      if (part !== 'undefined') text += (text === '' ? label : `,${label}`) + part;
    }
    return `{${text}}`;
  };
}

/** Keeps a key that `by` or a plug-in reduces to `null` apart from `null` itself. */
function present(text: string): string {
  const looksAbsent = text === 'null' || text === 'undefined' || text.startsWith('Some(');
  return looksAbsent ? `Some(${text})` : text;
}

function selectedSpeller(
  { type, select }: { type: string; select?: Recipe['select'] },
  spell: Speller,
): Speller {
  return (value) => {
    const selected = select!(value as never);
    try {
      return spell(selected);
    } catch (error) {
      throw prependPath(error, `.${type}(…)`);
    }
  };
}

/** @param comparer A plug-in, perhaps inside wrappers that keep its equality. */
function plugInSpeller(comparer: Untyped): Speller {
  const plugIn = equalityOf(comparer);
  const select = (value: unknown): unknown => {
    if (typeof plugIn.canonical === 'function') return plugIn.canonical(value);
    const which = comparer.name ? `the plug-in ${show(comparer.name)}` : 'a plug-in';
    throw keyError(
      ` goes by ${which}, which has no canonical method`,
      'Add canonical(value), giving plain data that is equal exactly when the keys are',
    );
  };
  return selectedSpeller({ type: 'canonical', select }, spellContent);
}
