import type { KeyReader } from './key-reader';
import { equalityOf, recipeOf, type Untyped } from './recipe';
import type { Tracer } from './tracer';
import type { WrittenKey } from './written-key';

// One bit for each kind of primitive.
export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const NULLISH = 8;
export const BIGINT = 16;
export const SYMBOL = 32;
export const EVERY_KIND = 63;

/** How a comparer writes its keys out flat. written-key.ts gives the law that it must keep. */
export interface Writer {
  /** Throws if the key does not fit. The error need not name the part: the comparer's `hash` does. */
  write(key: unknown, out: WrittenKey): void;
  /** Rebuilds a key that was written exactly. A writer that is never exact has no `read`. */
  read?(from: KeyReader): unknown;
  /**
   * Generates code that writes the variable `key` as `write` does, and returns an expression that
   * rebuilds the key. A writer whose output has no fixed length has no `trace`.
   */
  trace?(code: Tracer, key: string): string;
  /** The kinds of primitive that it takes, and writes as `WrittenKey.sameValue` does. */
  readonly kinds: number;
  /** A shorter way to write a key that is no part of another, and so needs no mark of its end. */
  readonly whole?: Writer;
}

/** The writer of any comparer. A plug-in's key is one ref, which the plug-in hashes and refComparers. */
export function writerOf(comparer: Untyped): Writer {
  const inner = equalityOf(comparer);
  return recipeOf(inner)?.writer ?? plugInWriter(inner);
}

function plugInWriter(plugIn: Untyped): Writer {
  return {
    kinds: 0,
    write: (key, out) => out.userHashedRef(key, plugIn.hash(key, out.seed), plugIn),
    trace: (code, key) => code.userHashedRef(key, `${code.use(plugIn)}.hash(${key}, seed)`, plugIn),
    read: (from) => (plugIn.copy ? from.sharedRef() : from.ref()),
  };
}

/** The writer of primitives of the given kinds. `write` checks the kind, and writes as `sameValue` does. */
export function primitiveWriter(kinds: number, write: Writer['write']): Writer {
  return {
    kinds,
    write,
    read: (from) => from.sameValue(),
    trace: (code, key) => code.primitive(key, kinds),
  };
}

/** `writer.write`, without the call for the commonest parts. */
export const writePart = (writer: Writer, part: unknown, out: WrittenKey): void => {
  if (typeof part === 'number' && writer.kinds & NUMBER) out.number(part);
  else if (typeof part === 'string' && writer.kinds & STRING) out.string(part);
  else writer.write(part, out);
};
