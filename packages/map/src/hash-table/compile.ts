/*
 * Compiles code for a busy comparer or shape of key. The engine learns types for each function text,
 * so shared code is optimized for every kind of key at once, and compiled code for just one.
 *
 * The text comes from string templates, which no bundler or coverage tool rewrites. It names no
 * global, and holds no text of a user's: field names and functions are passed to it as constants.
 * Builds for browsers have compile.browser.ts in this file's place.
 */
import type { Code, Writer } from '@tuplekey/hash/internal';

/** Compiled code starts slow and takes a fraction of a millisecond to make, which few calls never repay. */
export const BUSY_CALLS = 500;
/** Compiled code is never freed. Past this many texts, keys take the plain way. */
export const MAX_COMPILED = 256;
/** A longer text is too large for the engine to optimize. */
const MAX_TEXT = 20_000;
/** How much of a function's text is enough to tell it from others. */
const MAX_LABEL = 200;

type Factory = (constants: unknown[]) => unknown;

const factories = /* @__PURE__ */ new Map<string, Factory>();
let isRefused = false;

class Builder implements Code {
  readonly constants: unknown[] = [];
  private variables = 0;

  use(value: unknown): string {
    const at = this.constants.indexOf(value);
    return `c${at < 0 ? this.constants.push(value) - 1 : at}`;
  }

  variable(): string {
    return `v${this.variables++}`;
  }

  write(writer: Writer, expression: string): string {
    const key = this.variable();
    const body = writer.source?.(this, key) ?? `${this.use(writer.write)}(${key}, out);`;
    return `const ${key} = ${expression};\n${body}\n`;
  }
}

/** The value of the expression that `build` makes, or undefined where code may not be compiled. */
export function compile<T>(build: (code: Code) => string): T | undefined {
  // A page reports even a caught attempt as a breach of its policy.
  if (isRefused || 'document' in globalThis) return undefined;
  const code = new Builder();
  const text = build(code);
  if (text.length > MAX_TEXT) return undefined;
  // Comparers that are made again and again share their code, and what the engine has learned of it.
  const id = JSON.stringify([text, code.constants.map(labelOf)]);
  const factory = factories.get(id) ?? newFactory(id, text, code.constants.length);
  return factory?.(code.constants) as T | undefined;
}

/** What tells a constant from those that would teach the engine something else. */
function labelOf(constant: unknown): string {
  const subject = (constant as { hash?: unknown }).hash ?? constant;
  if (typeof subject === 'string') return subject.slice(0, MAX_LABEL);
  const isFunction = typeof subject === 'function';
  return isFunction ? Function.prototype.toString.call(subject).slice(0, MAX_LABEL) : '';
}

function newFactory(id: string, text: string, constantCount: number): Factory | undefined {
  if (factories.size >= MAX_COMPILED) return undefined;
  const names = Array.from({ length: constantCount }, (_, i) => `c${i}`);
  // Constants, unlike parameters, are folded into the code. The number makes each text a new one.
  const body = `'use strict'; const [${names}] = constants; return ${text}; // ${factories.size}`;
  try {
    // eslint-disable-next-line no-new-func
    factories.set(id, new Function('constants', body) as Factory);
  } catch {
    isRefused = true;
  }
  return factories.get(id);
}

export function compileWriter(writer: Writer): Writer['write'] | undefined {
  if (writer.source === undefined) return undefined;
  return compile((code) => `function compiledWrite(key, out) { ${code.write(writer, 'key')} }`);
}
