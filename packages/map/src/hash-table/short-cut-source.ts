// Generates the code of a short cut. It must write the same words and refs as the key's writer.
import {
  BOOLEAN,
  type Code,
  getField,
  keyHash,
  listOf,
  NULLISH,
  NUMBER,
  type Shape,
  tag,
} from '@tuplekey/hash/internal';
import { cellAt, setCell } from './cells';
import { VALUE } from './rows';
import { EMPTY } from './slot-index';

/** What `update` and `compute` return for a key that the short cut does not take. */
export const DECLINED = {};

/** A `word` is an integer, a boolean or null. A `float` is any other number. */
export const PART_FORMS = ['word', 'float', 'text'] as const;

export interface FlatForm {
  readonly isList: boolean;
  /** The field of each part, where keys are objects. With neither, a key is its one part. */
  readonly fields: readonly string[] | undefined;
  /** Under `structural`, the fields that an object must have, and no others. */
  readonly shape: Shape | undefined;
  readonly parts: { readonly form: (typeof PART_FORMS)[number]; readonly kinds: number }[];
}

/** Asking `isInteger` first keeps one fraction from making the engine treat all parts as floats. */
const isOwnWord = (part: unknown): boolean =>
  Number.isInteger(part) &&
  ((part as number) | 0) === part &&
  !tag.isTag(part as number) &&
  !Object.is(part, -0);

const isFloat = (part: unknown): boolean =>
  typeof part === 'number' && (part | 0) !== part && part === part;

/** An expression for the five functions of a `ShortCut`. */
export function sourceOf(form: FlatForm, code: Code): string {
  const parts = form.parts.map((_, i) => `part${i}`);
  const key = writtenForm(form, code);
  const declined = code.use(DECLINED);
  const search = (otherwise: string, ifClashing = otherwise): string => `
    ${unpack(form, code, otherwise)}
    ${key.statements(otherwise)}
    ${probe(key, code, otherwise, ifClashing)}`;
  const add = `
    row = table.addRow(hash, ${key.words.length}, ${key.refs.length});
    const start = keys.wordStart(row);
    ${key.words.map((word, i) => `keys.words[start + ${i}] = ${word};`).join('\n')}
    ${key.refs.map(({ value }, i) => `${code.use(setCell)}(keys.refs, keys.refStart(row) + ${i}, ${value});`).join('\n')}`;
  // The callback may change the caller's key, but the parts have been read.
  const store = (value: string): string => `
    const { version } = table;
    const value = callback(${value});
    if (version !== table.version) row = table.obtain(${pack(form, code, parts)});
    else if (row < 0) { ${add} }
    table.set(row, ${VALUE}, value);
    return value;`;
  return `{
    find(table, key) {
      ${search('return table.search(key, false);', 'continue;')}
      return row;
    },
    obtain(table, key) {
      ${search('return table.search(key, true);')}
      if (row < 0) { ${add} }
      return row;
    },
    update(table, key, callback) {
      ${search(`return ${declined};`)}
      ${store(`row < 0 ? void 0 : table.get(row, ${VALUE})`)}
    },
    compute(table, key, callback) {
      ${search(`return ${declined};`)}
      if (row >= 0) return table.get(row, ${VALUE});
      ${store('key')}
    },
    keyAt(table, row) { ${readBack(form, key, code)} },
  }`;
}

/** Statements that read the parts of `key` into variables. */
function unpack({ isList, fields, shape, parts }: FlatForm, code: Code, otherwise: string): string {
  const read = (part: (i: number) => string): string =>
    parts.map((_, i) => `const part${i} = ${part(i)};`).join('\n');
  const isArray = `${code.use(Array.isArray)}(key)`;
  if (isList) {
    // An index that has met arrays of several elements kinds makes V8 convert them. `at` does not.
    return `
      if (!${isArray} || key.length !== ${parts.length} || key.at !== ${code.use(Array.prototype.at)}) ${otherwise}
      ${read((i) => `key.at(${i})`)}`;
  }
  if (fields === undefined) return read(() => 'key');
  const field = (name: string): string =>
    name in Object.prototype
      ? `${code.use(getField)}(key, ${code.use(name)})`
      : `key[${code.use(name)}]`;
  return `
    if (typeof key !== 'object' || key === null || ${isArray}) ${otherwise}
    ${shape ? checkShape(shape, code, otherwise) : ''}
    ${read((i) => field(fields[i]))}`;
}

/** Statements that pass only a plain object with exactly the shape's fields, in its order. */
function checkShape({ names }: Shape, code: Code, otherwise: string): string {
  const { getOwnPropertySymbols, getPrototypeOf, prototype } = Object;
  return `
    if (key.hashCode !== void 0 || ${code.use(getPrototypeOf)}(key) !== ${code.use(prototype)}) ${otherwise}
    let count = 0;
    for (const name in key) {
      if (count === ${names.length} || name !== ${code.use(names)}[count++]) ${otherwise}
      if (!${code.use(prototype.hasOwnProperty)}.call(key, name)) ${otherwise}
    }
    if (count < ${names.length} || ${code.use(getOwnPropertySymbols)}(key).length > 0) ${otherwise}`;
}

/** An expression for a new key of these parts. */
function pack({ isList, fields, shape }: FlatForm, code: Code, parts: readonly string[]): string {
  if (isList) return `${code.use(listOf)}(${parts})`;
  if (fields === undefined) return parts[0];
  const names = shape?.names ?? fields;
  return `{ ${names.map((name) => `[${code.use(name)}]: ${parts[fields.indexOf(name)]}`)} }`;
}

interface WrittenForm {
  /** An expression for each word, with the digests last. Tags are numbers. */
  readonly words: (string | number)[];
  readonly refs: { readonly value: string; readonly digest: string | number }[];
  /** Statements that check the parts, and give the variables in `words` their values. */
  statements(otherwise: string): string;
}

function writtenForm({ shape, parts }: FlatForm, code: Code): WrittenForm {
  const words: WrittenForm['words'] = shape ? [tag.OBJECT] : [];
  const refs: WrittenForm['refs'] = [];
  if (shape) refs.push({ value: code.use(shape), digest: keyHash.judgedDigest(shape.hash) });
  const steps = parts.map(({ form, kinds }, i): ((otherwise: string) => string) => {
    const part = `part${i}`;
    if (form === 'text') {
      const plan = `table.learned.plans[${refs.length % keyHash.PLAN_COUNT}]`;
      words.push(tag.TEXT);
      refs.push({ value: part, digest: `digest${i}` });
      return (otherwise) => `
          if (typeof ${part} !== 'string') ${otherwise}
          const digest${i} = ${code.use(keyHash.textDigest)}(${part}, ${plan}, table.seed);`;
    }
    if (form === 'float') {
      words.push(tag.FLOAT, `first${i}`, `second${i}`);
      return (otherwise) => `
          if (!${code.use(isFloat)}(${part})) ${otherwise}
          ${code.use(tag.floatBits)}[0] = ${part};
          const first${i} = ${code.use(tag.floatWords)}[0], second${i} = ${code.use(tag.floatWords)}[1];`;
    }
    words.push(`word${i}`);
    return (otherwise) => `
        let word${i};
        ${kinds & NUMBER ? `if (${code.use(isOwnWord)}(${part})) word${i} = ${part} | 0; else` : ''}
        ${kinds & NULLISH ? `if (${part} === null) word${i} = ${tag.NULL}; else` : ''}
        ${kinds & BOOLEAN ? `if (typeof ${part} === 'boolean') word${i} = ${part} ? ${tag.TRUE} : ${tag.FALSE}; else` : ''}
        ${otherwise}`;
  });
  words.push(...refs.map(({ digest }) => digest));
  return { words, refs, statements: (otherwise) => steps.map((step) => step(otherwise)).join('') };
}

/** Statements that set `hash`, and `row` to the key's row or to -1. */
function probe(
  { words, refs }: WrittenForm,
  code: Code,
  otherwise: string,
  ifClashing: string,
): string {
  const fold = (mix: unknown, start: string): string =>
    words.reduce<string>((state, word) => `${code.use(mix)}(${state}, ${word})`, start);
  const checks = refs.map(({ value, digest }, i) => {
    const isOther = `${code.use(cellAt)}(keys.refs, keys.refStart(candidate) + ${i}) !== ${value}`;
    // Another shape may have the same fields. Another string is a clash, which `add` learns from.
    return typeof digest === 'number'
      ? `if (${isOther}) ${otherwise}`
      : `if ((${digest} & ${keyHash.DIGEST_KIND}) !== ${keyHash.SHORT_TEXT} && ${isOther}) ${ifClashing}`;
  });
  return `
    const { seed, keys } = table;
    const { slots, base, mask } = table.index;
    const hash = ${code.use(keyHash.finishHash)}(${fold(keyHash.mixLow, 'seed')}, ${fold(keyHash.mixHigh, '~seed')});
    let row = -1;
    for (let i = hash & mask, slot; (slot = slots[base + i]) !== ${EMPTY}; i = (i + 1) & mask) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const candidate = (slot & mask) - 1;
      if (keys.wordCount(candidate) !== ${words.length}) continue;
      const { words } = keys, at = keys.wordStart(candidate);
      if (${words.map((word, i) => `words[at + ${i}] !== ${word}`).join(' || ')}) continue;
      ${checks.join('\n')}
      row = candidate;
      break;
    }`;
}

/** The body of `keyAt`. It passes on a row of any other form, and a word that is no integer. */
function readBack(form: FlatForm, { words, refs }: WrittenForm, code: Code): string {
  const ref = (i: number): string => `${code.use(cellAt)}(keys.refs, keys.refStart(row) + ${i})`;
  const word = (name: string): string => `words[at + ${words.indexOf(name)}]`;
  const isOther = words.slice(0, words.length - refs.length).flatMap((each, i) => {
    if (typeof each === 'number') return `words[at + ${i}] !== ${each}`;
    return each.startsWith('word') ? `${code.use(tag.isTag)}(words[at + ${i}])` : [];
  });
  if (form.shape) isOther.push(`${ref(0)} !== ${refs[0].value}`);
  const parts = form.parts.map(({ form }, i) => {
    if (form === 'text') return ref(refs.findIndex(({ value }) => value === `part${i}`));
    if (form === 'word') return word(`word${i}`);
    return `${code.use(tag.floatOf)}(${word(`first${i}`)}, ${word(`second${i}`)})`;
  });
  return `
    const { keys } = table;
    const { words } = keys, at = keys.wordStart(row);
    if (keys.wordCount(row) !== ${words.length} || !keys.isExact(row) || ${isOther.join(' || ')}) {
      return table.format.keyAt(keys, row);
    }
    return ${pack(form, code, parts)};`;
}
