/*
 * Compiles the code of a fast path. V8 learns types for each function text, so shared code is
 * optimized for every kind of key at once, and compiled code for just one.
 *
 * The text comes from string templates, which no bundler or coverage tool rewrites.
 * Builds for browsers have compile.browser.ts in this file's place.
 */
import { type KeyReader, Tracer, type Writer } from '@tuplekey/hash/internal';
import type { FastPath } from './fast-path';
import { sourceOf } from './fast-path-source';

/** Compiled code is never freed. Past this many texts, keys take the general path. */
export const MAX_COMPILED = 256;
/** How much of a constant's text is enough to tell it from others. */
const MAX_LABEL = 200;

type Factory = (constants: unknown[]) => FastPath;

const factories = /* @__PURE__ */ new Map<string, Factory>();
let isRefused = false;

/** The fast path for keys like `sample`. Undefined if there is none, or code may not be compiled. */
export function compile(writer: Writer, sample: KeyReader, isExact: boolean): FastPath | undefined {
  // A page reports even a caught attempt as a breach of its policy.
  if (isRefused || 'document' in globalThis) return undefined;
  const code = new Tracer(sample, isExact);
  const rebuilt = code.trace(writer, 'key');
  if (code.hasFailed) return undefined;
  const text = sourceOf(code, rebuilt);
  const { constants } = code;
  // Comparers that are made again and again share their code, and what V8 has learned of it.
  const id = JSON.stringify([text, constants.map(labelOf)]);
  return (factories.get(id) ?? newFactory(id, text, constants.length))?.(constants);
}

/** What tells a field name, a function or a plug-in from others. */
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
