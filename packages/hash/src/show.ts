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
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth === MAX_DEPTH) return '…';

  const list = <T>(items: T[], render: (item: T) => string): string =>
    items.slice(0, MAX_ITEMS).map(render).join(', ') + (items.length > MAX_ITEMS ? ', …' : '');
  if (Array.isArray(value)) return `[${list(value, (item) => show(item, depth + 1))}]`;
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const label = typeof name === 'string' && name !== 'Object' ? name : '';
  const fields = ArrayBuffer.isView(value) ? [] : Object.entries(value);
  if (fields.length === 0) return label ? `an instance of ${label}` : '{}';
  return `${label} { ${list(fields, ([key, item]) => `${key}: ${show(item, depth + 1)}`)} }`.trim();
}

/** The step that leads to a field in a path such as `key[0].name`. */
export function fieldStep(field: string): string {
  return /^[a-z_$][\w$]*$/i.test(field) ? `.${field}` : `[${show(field)}]`;
}
