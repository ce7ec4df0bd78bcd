import { namesOf } from './fields';
import { typedArrayName } from './kind';

const MAX_CHARACTERS = 60;
const MAX_ITEMS = 8;
const MAX_DEPTH = 3;

/** A short rendering of any value, for error messages. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, MAX_CHARACTERS)) + (value[MAX_CHARACTERS] ? '…' : '');
  }
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) {
    return Object.is(value, -0) ? '-0' : String(value);
  }
  if (depth === MAX_DEPTH) return '…';
  try {
    return showObject(value, (item) => show(item, depth + 1));
  } catch {
    // A getter or a proxy that throws must not hide the error that is being reported.
    return 'an unreadable object';
  }
}

function showObject(value: object, showItem: (item: unknown) => string): string {
  if (Array.isArray(value)) return `[${list(value, showItem)}]`;
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const label = typeof name === 'string' && name !== 'Object' ? name : '';
  if (label === 'Date') return `Date(${(value as Date).toJSON() ?? 'invalid'})`;
  if (label === 'RegExp') return String(value);
  if (typedArrayName(value) || label === 'Set' || label === 'Map') {
    return `${label} [${list(value as Iterable<unknown>, showItem)}]`;
  }
  // The symbol-named fields of a class instance are usually internal, so they are not shown.
  const names = label ? Object.keys(value) : namesOf(value);
  if (names.length === 0) return label ? `an instance of ${label}` : '{}';
  const fields = list(names, (field) => `${String(field)}: ${showItem(Reflect.get(value, field))}`);
  return `${label} { ${fields} }`.trim();
}

function list<T>(items: Iterable<T>, render: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.push(shown.length < MAX_ITEMS ? render(item) : '…') > MAX_ITEMS) break;
  }
  return shown.join(', ');
}

/** Formats a field name as one step of a path: `.name`, or `["first name"]`. */
export function fieldStep(field: string): string {
  return /^[a-z_$][\w$]*$/i.test(field) ? `.${field}` : `[${show(field)}]`;
}
