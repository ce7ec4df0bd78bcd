import type { KeyReader } from './key-reader';
import { equalityOf, recipeOf, type Untyped, WRITER_PROTOCOL } from './recipe';
import type { Tracer } from './tracer';
import type { WrittenKey } from './written-key';

// The bits of `Writer.kinds`: one for each kind of primitive.
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const NULLISH = 8;
export const BIGINT = 16;
export const SYMBOL = 32;
export const EVERY_KIND = 63;

/** Converts a comparer's keys to words and refs. It must keep the invariant in written-key.ts. */
export interface Writer {
  /**
   * Appends `key` to `out`, and throws if the comparer does not accept the key. The error need not
   * name the faulty part: the caller gets that by calling the comparer's `hash`.
   */
  write(key: unknown, out: WrittenKey): void;
  /** Rebuilds an exact key. Absent if the writer's keys are never exact. */
  read?(from: KeyReader): unknown;
  /**
   * Generates code that writes the variable `key` as `write` does (see tracer.ts), and returns an
   * expression that rebuilds the key. Absent if the output has no fixed length.
   */
  trace?(code: Tracer, key: string): string;
  /**
   * A bit set of the kinds of primitive that this writer accepts and writes exactly as
   * `WrittenKey.sameValue` does. Callers may handle those primitives without the comparer, so if it
   * has an order, that must be the natural ascending one. 0 is always safe.
   */
  readonly kinds: number;
  /** A writer for top-level keys. Nothing follows such a key, so it can omit an array's length. */
  readonly whole?: Writer;
}

/**
 * Returns a comparer's writer. A plug-in's key is one ref, which the plug-in hashes and compares.
 */
export function writerOf(comparer: Untyped): Writer {
  const inner = equalityOf(comparer);
  return recipeOf(inner)?.writers?.[WRITER_PROTOCOL] ?? plugInWriter(inner);
}

function plugInWriter(plugIn: Untyped): Writer {
  return {
    kinds: 0,
    write: (key, out) => out.userHashedRef(key, plugIn.hash(key, out.seed), plugIn),
    trace: (code, key) => code.userHashedRef(key, `${code.use(plugIn)}.hash(${key}, seed)`, plugIn),
    read: (from) => (plugIn.copy ? from.sharedRef() : from.ref()),
  };
}

/** Makes a writer of primitives. `write` must check the kind, and write as `sameValue` does. */
export function primitiveWriter(kinds: number, write: Writer['write']): Writer {
  return {
    kinds,
    write,
    read: (from) => from.sameValue(),
    trace: (code, key) => code.primitive(key, kinds),
  };
}

/** Does what `writer.write` does, but avoids that call for numbers and strings. */
export const writePart = (writer: Writer, part: unknown, out: WrittenKey): void => {
  if (typeof part === 'number' && writer.kinds & NUMBER) out.number(part);
  else if (typeof part === 'string' && writer.kinds & STRING) out.string(part);
  else writer.write(part, out);
};
