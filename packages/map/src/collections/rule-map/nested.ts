// Converts rules to nested plain objects, in which one field name represents ANY.
import { type Fields, isPlainObject, sameValueZero, show } from '@tuplekey/hash/internal';
import { cannotNest, nameOfPart, nest } from '../../base/nested-objects';
import { ANY } from '../../keys/any';

type Rule = readonly [pattern: readonly unknown[], value: unknown];

export function anyOption(any: unknown = '*'): string {
  if (typeof any === 'string') return any;
  throw new TypeError(`The option any must be a field name, such as '*', got ${show(any)}.`);
}

/**
 * Converts rules to nested objects. Throws for those that `fromObject` could not read back with any
 * `part` function.
 */
export function nestRules(rules: Iterable<Rule>, any: string): Fields {
  /**
   * For each depth, the part that each field name represents. `part` sees only a name and a depth,
   * so it could not return both 1 and '1' for them.
   */
  const partsAt: Map<string, unknown>[] = [];
  function nameOf(pattern: readonly unknown[], depth: number): string {
    const part = pattern[depth];
    if (part === ANY) return any;
    const name = nameOfPart(pattern, depth);
    if (name === any) {
      throw cannotNest(
        pattern,
        `the part ${show(part)} would be read back as ANY.`,
        'Set the option any to a field name that no rule uses.',
      );
    }
    const parts = (partsAt[depth] ??= new Map());
    if (!parts.has(name)) parts.set(name, part);
    if (sameValueZero(parts.get(name), part)) return name;
    throw cannotNest(
      pattern,
      `the parts ${show(parts.get(name))} and ${show(part)} would share a field name.`,
    );
  }
  return nest(withLeavesOnly(rules), nameOf);
}

function* withLeavesOnly(rules: Iterable<Rule>): Iterable<Rule> {
  for (const rule of rules) {
    const [pattern, value] = rule;
    if (isPlainObject(value) && Object.keys(value).length > 0) {
      throw cannotNest(
        pattern,
        'its value is a plain object, which would be read back as more rules.',
      );
    }
    yield rule;
  }
}
