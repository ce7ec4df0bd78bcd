import {
  type Fields,
  isPlainObject,
  isReference,
  setField,
  show,
  symbolFields,
} from '@tuplekey/hash/internal';
import type { Path } from './paths';

/** An object that `nest` made, with the part behind each of its fields. */
interface Branch {
  readonly object: Fields;
  readonly fields: Map<string, { part: unknown; branch: Branch | undefined }>;
}

function refuse(path: Path, problem: string): TypeError {
  return new TypeError(
    `toObject cannot nest the path ${show(path)}: ${problem} Use entries() instead.`,
  );
}

/** Nests entries, which come each before those below it, in plain objects. */
export function nest(entries: Iterable<readonly [Path, unknown]>): Fields {
  const root: Branch = { object: {}, fields: new Map() };
  for (const [path, value] of entries) {
    if (path.length === 0) throw refuse(path, 'a value at the empty path has no field name.');
    let { object, fields } = root;
    path.forEach((part, i) => {
      if (isReference(part) || typeof part === 'symbol') {
        throw refuse(path, `the part ${show(part)} cannot be a field name.`);
      }
      const name = String(part);
      let field = fields.get(name);
      if (field === undefined) {
        field = {
          part,
          branch: i < path.length - 1 ? { object: {}, fields: new Map() } : undefined,
        };
        fields.set(name, field);
        setField(object, name, field.branch ? field.branch.object : value);
      } else if (!Object.is(field.part, part)) {
        throw refuse(
          path,
          `the parts ${show(field.part)} and ${show(part)} would share a field name.`,
        );
      } else if (field.branch === undefined) {
        throw refuse(path.slice(0, i + 1), 'it has both a value and children.');
      }
      if (field.branch) ({ object, fields } = field.branch);
    });
  }
  return root.object;
}

/** The names of an object's fields, last first. Paths are strings, so symbols would be lost. */
function namesToVisit(object: object, path: Path): string[] {
  const names = Object.keys(object).reverse();
  const [symbol] = symbolFields(object);
  if (symbol === undefined || (names.length === 0 && path.length > 0)) return names;
  throw new TypeError(
    `fromObject found the field ${show(symbol)} at ${show(path)}, and paths are made of strings. Remove it, or add it with set().`,
  );
}

/** Calls `visit` for each leaf of nested plain objects, with one path array that it reuses. */
export function eachLeaf(nested: unknown, visit: (path: string[], value: unknown) => void): void {
  if (!isPlainObject(nested)) {
    throw new TypeError(`fromObject takes a plain object, got ${show(nested)}.`);
  }
  const levels = [{ object: nested, names: namesToVisit(nested, []) }];
  const ancestors = new Set([nested]);
  const path: string[] = [];
  while (levels.length > 0) {
    const { object, names } = levels[levels.length - 1];
    path.length = levels.length - 1;
    if (names.length === 0) {
      ancestors.delete(object);
      levels.pop();
      continue;
    }
    const value = object[path[path.push(names.pop()!) - 1]];
    const inner = isPlainObject(value) ? namesToVisit(value, path) : [];
    // An empty object is a value, so that toObject gives it back.
    if (inner.length === 0) visit(path, value);
    else if (ancestors.has(value as Fields)) {
      throw new TypeError(
        `fromObject found a cycle at ${show(path)}. Pass objects that form a tree.`,
      );
    } else {
      ancestors.add(value as Fields);
      levels.push({ object: value as Fields, names: inner });
    }
  }
}
