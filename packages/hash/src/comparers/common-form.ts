import { type Fields, getField, setField } from '../core/fields';
import { itself } from '../core/same-value';
import { equalityRecipeOf, type Untyped } from '../core/recipe';
import { foldCase } from './case-folding';
import { decompose } from './text';
import { asString } from './scalars';

type Form = (value: unknown) => unknown;

/**
 * Turns a key into the one spelling that all keys equal to it share, as far as built-in comparers
 * know it: folded case, NFD, sorted `unordered` items. A function that is shown only this form
 * cannot put equal keys in different places.
 */
export function commonFormOf(comparer: Untyped): Form {
  const { type, parts = [], fields = [] } = equalityRecipeOf(comparer) ?? {};
  const forms = parts.map(commonFormOf);
  const [form] = forms;
  const isPlain = forms.every((each) => each === itself);
  const items = (value: unknown): unknown[] =>
    Array.from(value as unknown[], (item, i) => forms[type === 'tuple' ? i : 0](item));
  switch (type) {
    case 'caseInsensitive':
      return (value) => foldCase(asString(value));
    case 'normalized':
      return (value) => form(decompose(value));
    case 'optional':
      return isPlain ? itself : (value) => (value == null ? value : form(value));
    case 'tuple':
    case 'array':
      return isPlain ? itself : items;
    case 'unordered':
      return (value) => items(value).sort((a, b) => parts[0].compare?.(a, b) ?? 0);
    case 'record':
      return (value) => {
        const kept: Fields = {};
        fields.forEach((name, i) =>
          setField(kept, name, forms[i](getField(value as Fields, name))),
        );
        return kept;
      };
    case undefined:
    case 'identity':
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'bytes':
    case 'by':
    case 'structural':
    case 'structuralWith':
      return itself;
    default:
      void (type satisfies never);
      return itself;
  }
}
