import { type Fields, getField, setField } from '../core/fields';
import { itself } from '../core/same-value';
import { equalityRecipeOf, type Untyped } from '../core/recipe';
import { foldCase } from './case-folding';
import { decompose } from './text';
import { asString } from './scalars';

type Convert = (value: unknown) => unknown;

/**
 * Returns a function that maps all equal keys to one representative, as far as the built-in
 * comparers allow: it folds case, normalizes to NFD, sorts `unordered` items and drops the fields
 * that a `record` ignores. `orderedBy` passes only representatives to the user's function, so that
 * function cannot sort 'OSLO' and 'oslo' to different places under `caseInsensitive`.
 */
export function representativeUnder(comparer: Untyped): Convert {
  const { type, parts = [], fields = [] } = equalityRecipeOf(comparer) ?? {};
  const converters = parts.map(representativeUnder);
  const [convert] = converters;
  const changesNothing = converters.every((each) => each === itself);
  const items = (value: unknown): unknown[] =>
    Array.from(value as unknown[], (item, i) => converters[type === 'tuple' ? i : 0](item));
  switch (type) {
    case 'caseInsensitive':
      return (value) => foldCase(asString(value));
    case 'normalized':
      return (value) => convert(decompose(value));
    case 'optional':
      return changesNothing ? itself : (value) => (value == null ? value : convert(value));
    case 'tuple':
    case 'array':
      return changesNothing ? itself : items;
    case 'unordered':
      return (value) => items(value).sort((a, b) => parts[0].compare?.(a, b) ?? 0);
    case 'record':
      return (value) => {
        const kept: Fields = {};
        fields.forEach((name, i) =>
          setField(kept, name, converters[i](getField(value as Fields, name))),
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
