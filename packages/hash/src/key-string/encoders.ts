// Builds a key-string encoder from a comparer's recipe. The encoders are not part of the comparers,
// so that a program that never calls `keyToString` does not bundle them.
import { type Fields, getField } from '../core/fields';
import { equalityOf, equalityRecipeOf, type Recipe, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { isObject } from '../core/kind';
import { foldCase } from '../comparers/case-folding';
import { asString } from '../comparers/scalars';
import { prependPath, inPart, keyError } from '../core/wrong-key';
import { encodeContent, type Encoder } from './content';
import { quote, encodeBytes, encodeDate, encodePrimitive } from './leaves';

const NOT_ASCII = /[\x80-\uffff]/;

export function encoderOf(comparer: Untyped): Encoder {
  const recipe = equalityRecipeOf(comparer);
  if (recipe === undefined) return plugInEncoder(comparer);
  const { type } = recipe;
  const parts = recipe.parts.map(encoderOf);
  // If the key may be invalid, call the comparer's `hash`, which throws the usual error.
  const checked = <T>(value: unknown, isSurelyValid: boolean): T => {
    if (!isSurelyValid) comparer.hash(value, 0);
    return value as T;
  };
  const list = (value: unknown): unknown[] => checked(value, Array.isArray(value));
  switch (type) {
    case 'structural':
      return (value) => encodeContent(value);
    case 'structuralWith': {
      const listed = recipe.classes!.map((each, i) => [each, parts[i]] as const);
      const added = { listed, ignoresUndefined: recipe.ignoresUndefined };
      return (value) => encodeContent(value, added);
    }
    case 'identity':
      return encodePrimitive;
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
      return (value) => encodePrimitive(checked(value, typeof value === type));
    case 'date':
      return (value) => encodeDate(checked(value, false));
    case 'bytes':
      return (value) => encodeBytes('Uint8Array', checked(value, false));
    case 'caseInsensitive':
      return (value) => encodeFolded(asString(value));
    case 'tuple':
      return (value) =>
        encodeList(checked(value, Array.isArray(value) && value.length === parts.length), parts);
    case 'array':
      return (value) => encodeList(list(value), parts);
    case 'unordered':
      return (value) => encodeBag(list(value), parts[0]);
    case 'record': {
      const encodeRecord = recordEncoder(recipe.fields!, parts);
      return (value) => encodeRecord(checked(value, isObject(value) && !Array.isArray(value)));
    }
    case 'optional':
      return (value) => (value == null ? `${value}` : present(parts[0](value)));
    case 'by':
    case 'normalized':
      return selectedEncoder(recipe, parts[0]);
    default:
      throw new TypeError(
        `This copy of tuplekey cannot encode keys under ${type satisfies never}(). Upgrade it.`,
      );
  }
}

function encodeFolded(text: string): string {
  return quote(NOT_ASCII.test(text) ? foldCase(text) : text.toLowerCase());
}

function encodePart(encode: Encoder, value: unknown, part: number | string): string {
  try {
    return encode(value);
  } catch (error) {
    throw inPart(error, part);
  }
}

/** @param parts An encoder for each index, or a single encoder for all items. */
function encodeList(items: readonly unknown[], parts: readonly Encoder[]): string {
  let text = '[';
  for (let i = 0; i < items.length; i++) {
    if (i > 0) text += ',';
    text += encodePart(parts[parts.length === 1 ? 0 : i], items[i], i);
  }
  return `${text}]`;
}

function encodeBag(items: readonly unknown[], encode: Encoder): string {
  const texts = Array.from(items, (item, i) => encodePart(encode, item, i));
  return `[${texts.sort().join(',')}]`;
}

/** `record` treats a missing field and an undefined one as equal, so both are left out. */
function recordEncoder(names: readonly string[], parts: Encoder[]): (record: Fields) => string {
  const fields = [...names]
    .sort()
    .map((name) => ({ name, label: `${quote(name)}:`, encode: parts[names.indexOf(name)] }));
  return (record) => {
    let text = '';
    for (const { name, label, encode } of fields) {
      const part = encodePart(encode, getField(record, name), name);
      if (part !== 'undefined') text += (text === '' ? label : `,${label}`) + part;
    }
    return `{${text}}`;
  };
}

/** Under `optional`, distinguishes `null` from a key that `by` or a plug-in reduces to `null`. */
function present(text: string): string {
  const looksAbsent = text === 'null' || text === 'undefined' || text.startsWith('Some(');
  return looksAbsent ? `Some(${text})` : text;
}

function selectedEncoder(
  { type, select }: { type: string; select?: Recipe['select'] },
  encode: Encoder,
): Encoder {
  return (value) => {
    const selected = select!(value as never);
    try {
      return encode(selected);
    } catch (error) {
      throw prependPath(error, `.${type}(…)`);
    }
  };
}

/** @param comparer A plug-in, possibly wrapped in `named`, `descending` or `orderedBy`. */
function plugInEncoder(comparer: Untyped): Encoder {
  const plugIn = equalityOf(comparer);
  const select = (value: unknown): unknown => {
    if (typeof plugIn.canonical === 'function') return plugIn.canonical(value);
    const which = comparer.name ? `the plug-in ${show(comparer.name)}` : 'a plug-in';
    throw keyError(
      ` is compared by ${which}, which has no canonical method`,
      'Add canonical(value), which returns plain data that is equal exactly when the keys are equal',
    );
  };
  return selectedEncoder({ type: 'canonical', select }, encodeContent);
}
