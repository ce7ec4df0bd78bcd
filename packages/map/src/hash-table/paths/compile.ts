/*
 * Compiles a fast path. V8 collects type feedback per function source, so code that all tables
 * share is optimized for every form of key at once, while generated code is optimized for just one.
 *
 * The source is built from string templates, which no bundler or coverage tool rewrites. Browser
 * builds replace this file with compile.browser.ts.
 */
import { type KeyReader, Tracer, type Writer } from '@tuplekey/hash/internal';
import { sourceOf } from './fast-path-source';
import type { Path } from './path';

/**
 * The most sources that are compiled, since the code is never freed. Further forms get no fast
 * path.
 */
export const MAX_COMPILED = 256;
/**
 * The length of a label. Longer ones use more memory, and shorter ones make unrelated comparers
 * share code, which only costs speed.
 */
const MAX_LABEL = 200;

type Factory = (constants: unknown[]) => Path;

/** Compiled code, by its source and the labels of its constants. */
const factories = /* @__PURE__ */ new Map<string, Factory>();
/** Set once the runtime has refused to compile, so that it is asked only once. */
let isRefused = false;

/**
 * Compiles the fast path for keys like `sample`. Returns undefined if they have no fixed form, or
 * if code cannot be compiled.
 */
export function compile(writer: Writer, sample: KeyReader, isExact: boolean): Path | undefined {
  // A web page reports even a caught attempt as a Content Security Policy violation.
  if (isRefused || 'document' in globalThis) return undefined;
  const code = new Tracer(sample, isExact);
  const rebuilt = code.trace(writer, 'key');
  if (code.hasFailed) return undefined;
  const text = sourceOf(code, rebuilt);
  const { constants } = code;
  // Comparers that are created repeatedly share one compiled function, and so its type feedback.
  const id = JSON.stringify([text, constants.map(labelOf)]);
  return (factories.get(id) ?? newFactory(id, text, constants.length))?.(constants);
}

/**
 * Describes a constant by a field name's text, or by the source of a function or a plug-in's
 * `hash`. Labels only keep type feedback separate, and are never compiled.
 */
function labelOf(constant: unknown): string {
  const subject = (constant as { hash?: unknown }).hash ?? constant;
  if (typeof subject === 'string') return subject.slice(0, MAX_LABEL);
  const isFunction = typeof subject === 'function';
  return isFunction ? Function.prototype.toString.call(subject).slice(0, MAX_LABEL) : '';
}

function newFactory(id: string, text: string, constantCount: number): Factory | undefined {
  if (factories.size >= MAX_COMPILED) return undefined;
  const names = Array.from({ length: constantCount }, (_, i) => `c${i}`);
  // V8 can fold `const` bindings into optimized code, but not parameters. The trailing number makes
  // each source unique, so that V8's compilation cache does not merge two of them.
  const body = `'use strict'; const [${names}] = constants; return ${text}; // ${factories.size}`;
  try {
    // eslint-disable-next-line no-new-func
    factories.set(id, new Function('constants', body) as Factory);
  } catch {
    isRefused = true;
  }
  return factories.get(id);
}
