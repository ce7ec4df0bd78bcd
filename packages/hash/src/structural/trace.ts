// Generates code that does what write.ts does, for keys of one form. See core/tracer.ts.
import { timeOf } from '../core/kind';
import { listOf } from '../core/list-of';
import * as tag from '../core/tags';
import type { Tracer } from '../core/tracer';
import { EVERY_KIND, type Writer } from '../core/writer';
import { readValue } from './read';
import { SAME_FIELDS, type Shape } from './shapes';
import type { Rules } from './walk';
import { BY_OWN_EQUALS } from './write';

type Traced = Pick<Writer, 'trace'>;

/** Traces an array that has one item for each of `parts`. */
export function traceItems(code: Tracer, key: string, parts: readonly Traced[]): string {
  // `key[i]` makes V8 convert the arrays once it has seen several elements kinds. `at` does not.
  code.require(`${code.use(Array.isArray)}(${key}) && ${key}.length === ${parts.length}`);
  code.require(`${key}.at === ${code.use(Array.prototype.at)}`);
  return `${code.use(listOf)}(${parts.map((part, i) => code.trace(part, `${key}.at(${i})`))})`;
}

export function requireObject(code: Tracer, key: string): void {
  code.require(
    `typeof ${key} === 'object' && ${key} !== null && !${code.use(Array.isArray)}(${key})`,
  );
}

/** An expression for an object with these fields. */
export function objectOf(code: Tracer, names: readonly string[], values: string[]): string {
  return `{ ${names.map((name, i) => `[${code.use(name)}]: ${values[i]}`)} }`;
}

export function traceDate(code: Tracer, key: string): string {
  code.require(`${key} instanceof ${code.use(Date)}`);
  // A fake date gets the time NaN, written as 0 / 0 to name no global. NaN leaves the fast path.
  const time = code.define(`${code.use(timeOf)}(${key}, 0 / 0)`);
  return `new ${code.use(Date)}(${code.float(time)})`;
}

export class StructuralTracer implements Traced {
  constructor(private readonly rules: Rules | undefined) {}

  trace(code: Tracer, key: string): string {
    const next = code.sample.peek();
    if (next === tag.LIST) {
      code.constant();
      return traceItems(code, key, new Array(code.constant()).fill(this));
    }
    if (next === tag.OBJECT) return this.fields(code, key);
    // Under `structuralWith`, a date or an object with `equals` may match a listed class, so only
    // primitives are traced.
    if (this.rules?.comparers.length || (next !== tag.DATE && next !== tag.CUSTOM)) {
      return code.primitive(key, EVERY_KIND);
    }
    requireObject(code, key);
    if (next === tag.DATE) {
      code.require(`${key}.hashCode === void 0`);
      return traceDate(code, key);
    }
    code.constant();
    code.require(`typeof ${key}.equals === 'function' && typeof ${key}.hashCode === 'function'`);
    return code.userHashedRef(key, `${key}.hashCode()`, BY_OWN_EQUALS);
  }

  /** Traces what `writeWhole` wrote. An array has no length there, so its items are counted. */
  traceWhole(code: Tracer, key: string): string {
    // `readValue` cannot parse what a listed class's comparer wrote, and could mistake it for the
    // length of a huge list. Such a key cannot be traced anyway.
    for (const from = code.sample.fork(); !from.isDone;) {
      if (from.word() === tag.LISTED_CLASS) return code.fail();
    }
    const items: Traced[] = [];
    for (const from = code.sample.fork(); !from.isDone; readValue(from)) items.push(this);
    if (items.length > 1) return traceItems(code, key, items);
    return this.trace(code, key);
  }

  /** Traces a plain object that has exactly the sample's fields, in the same order. */
  private fields(code: Tracer, key: string): string {
    const { getOwnPropertySymbols, getPrototypeOf, prototype } = Object;
    code.constant();
    const shape = code.sample.fork().ref() as Shape;
    const { names, order } = shape;
    const own = code.ref(code.define(code.use(shape)), `${shape.digest}`, SAME_FIELDS);
    code.loads.push(`if (${own} !== ${code.use(shape)}) break fast;`);
    requireObject(code, key);
    // These checks and the one for symbols are `isPlainLiteral` of write.ts.
    code.require(`${key}.hashCode === void 0`);
    code.require(`${code.use(getPrototypeOf)}(${key}) === ${code.use(prototype)}`);
    // An inexact sample may have had `undefined` fields that were ignored. Code that skips such
    // fields must store a copy of each key, and copying may run the key's getters.
    const skips = !!this.rules?.ignoresUndefined && !code.isSampleExact;
    if (skips) {
      code.isExact = false;
      code.hasCalledUser = true;
    }
    const count = code.define('0');
    code.statements.push(`for (const name in ${key}) {
      ${skips ? `if (${key}[name] === void 0) continue;` : ''}
      if (${count} === ${names.length} || name !== ${code.use(names)}[${count}++]) break fast;
      if (!${code.use(prototype.hasOwnProperty)}.call(${key}, name)) break fast;
    }`);
    code.require(`${count} === ${names.length}`);
    code.require(`${code.use(getOwnPropertySymbols)}(${key}).length === 0`, code.lastStatements);
    const values: string[] = [];
    for (const at of order) values[at] = code.trace(this, `${key}[${code.use(names[at])}]`);
    return objectOf(code, names, values);
  }
}
