// Converts between nested plain objects and maps whose keys are paths, for `toObject` and
// `fromObject`. For example, { a: { b: 1 } } corresponds to the entry [['a', 'b'], 1].
import {
  type Fields,
  isPlainObject,
  isReference,
  sameValueZero,
  setField,
  show,
  symbolFields,
} from '@tuplekey/hash/internal';
import { type Arguments, COMMON_OPTIONS, readArguments } from '../arguments/constructor';
import { checkOptions } from '../arguments/options';

type Path = readonly unknown[];

/**
 * Converts a field's name to a part of a key. `depth` is 0 for the fields of the outermost object.
 */
export type PartOfName<P> = (name: string, depth: number) => P;

interface Fillable {
  readonly size: number;
  set(key: never, value: never): Fillable;
}

/** An object that `nest` created. `fields` has the key part that each field name came from. */
interface Branch {
  readonly object: Fields;
  readonly fields: Map<string, { part: unknown; branch: Branch | undefined }>;
}

export function cannotNest(
  path: Path,
  problem: string,
  advice = 'Use entries() instead.',
): TypeError {
  return new TypeError(`toObject cannot nest the path ${show(path)}: ${problem} ${advice}`);
}

/**
 * Returns the field name for the part of `path` at `depth`. Throws if the part is an object or a
 * symbol.
 */
export function nameOfPart(path: Path, depth: number): string {
  const part = path[depth];
  if (!isReference(part) && typeof part !== 'symbol') return String(part);
  throw cannotNest(path, `the part ${show(part)} cannot be a field name.`);
}

/** Builds nested plain objects from `[path, value]` entries. Throws if that would lose an entry. */
export function nest(entries: Iterable<readonly [Path, unknown]>, nameOf = nameOfPart): Fields {
  const root: Branch = { object: {}, fields: new Map() };
  for (const [path, value] of entries) {
    if (path.length === 0) throw cannotNest(path, 'a value at the empty path has no field name.');
    let { object, fields } = root;
    path.forEach((part, i) => {
      const name = nameOf(path, i);
      let field = fields.get(name);
      if (field === undefined) {
        field = {
          part,
          branch: i < path.length - 1 ? { object: {}, fields: new Map() } : undefined,
        };
        fields.set(name, field);
        setField(object, name, field.branch ? field.branch.object : value);
      } else if (!sameValueZero(field.part, part)) {
        throw cannotNest(
          path,
          `the parts ${show(field.part)} and ${show(part)} would share a field name.`,
        );
      } else if (field.branch === undefined || i === path.length - 1) {
        throw cannotNest(path.slice(0, i + 1), 'it has both a value and children.');
      }
      if (field.branch) ({ object, fields } = field.branch);
    });
  }
  return root.object;
}

/**
 * Returns an object's field names in reverse, for use as a stack. Throws on a symbol-named field,
 * which would be lost, unless the object is nested and has no other fields, and so is a leaf.
 */
function namesToVisit(object: object, path: Path): string[] {
  const names = Object.keys(object).reverse();
  const [symbol] = symbolFields(object);
  if (symbol === undefined || (names.length === 0 && path.length > 0)) return names;
  throw new TypeError(
    `fromObject found the field ${show(symbol)} at ${show(path)}, but it can only convert string field names. Remove the field, or add it with set().`,
  );
}

/**
 * Calls `visit` for each leaf of nested plain objects, reusing one `path` array. `kept` is how many
 * leading names the path shares with the previous leaf's. It does not recurse, so any depth works.
 */
function eachLeaf(
  nested: unknown,
  visit: (path: string[], value: unknown, kept: number) => void,
): void {
  if (!isPlainObject(nested)) {
    throw new TypeError(`fromObject takes a plain object, got ${show(nested)}.`);
  }
  const levels = [{ object: nested, names: namesToVisit(nested, []) }];
  const ancestors = new Set([nested]);
  const path: string[] = [];
  let kept = 0;
  while (levels.length > 0) {
    const { object, names } = levels[levels.length - 1];
    path.length = levels.length - 1;
    kept = Math.min(kept, path.length);
    if (names.length === 0) {
      ancestors.delete(object);
      levels.pop();
      continue;
    }
    const name = names.pop()!;
    path.push(name);
    const value = object[name];
    const inner = isPlainObject(value) ? namesToVisit(value, path) : [];
    // An empty object is a leaf, so that `toObject` restores it.
    if (inner.length === 0) {
      visit(path, value, kept);
      kept = path.length;
    } else if (ancestors.has(value as Fields)) {
      throw new TypeError(
        `fromObject found a cycle at ${show(path)}. Pass objects that form a tree.`,
      );
    } else {
      ancestors.add(value as Fields);
      levels.push({ object: value as Fields, names: inner });
    }
  }
}

/** `readArguments` for a class that has a static `fromObject`, which the error then suggests. */
export function readPathArguments(kind: string, first: unknown, second: unknown): Arguments {
  const advice = ` To fill it from an object, use ${kind}.fromObject(object).`;
  return readArguments(kind, first, second, COMMON_OPTIONS, advice);
}

/** Checks the options of `fromObject`: `part`, the common ones, and those named in `more`. */
export function readNestingOptions(
  given: unknown,
  ...more: string[]
): Fields & { part?: PartOfName<unknown> } {
  const options = checkOptions('fromObject', given, ['part', ...more, ...COMMON_OPTIONS]);
  if (options.part === undefined || typeof options.part === 'function') return options;
  throw new TypeError(
    `The option part must be a function from a field's name to a part, such as Number, got ${show(options.part)}.`,
  );
}

/**
 * Adds the leaves of `nested` to an empty map. Throws if `part` converts two paths to the same key.
 */
export function setLeaves<M extends Fillable>(
  map: M,
  nested: unknown,
  part?: PartOfName<unknown>,
): M {
  const parts: unknown[] = [];
  eachLeaf(nested, (names, value, kept) => {
    if (part === undefined) return map.set(names as never, value as never);
    parts.length = kept;
    for (let depth = kept; depth < names.length; depth++) parts.push(part(names[depth], depth));
    const { size } = map;
    if (map.set(parts as never, value as never).size > size) return;
    throw new TypeError(
      `fromObject would lose a value: the fields ${show(names)} and earlier ones both become the key ${show(parts)}. Rename one, or make the option part return different values for them.`,
    );
  });
  return map;
}
