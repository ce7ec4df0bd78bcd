import type { KeyReader } from './key-reader';
import { equalityOf, recipeOf, type Untyped } from './recipe';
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
   * What `write` does, as statements on the variables `key` and `out`. A writer that calls other
   * functions has this, so that a busy comparer can be compiled with inline caches of its own.
   */
  source?(code: Code, key: string): string;
  /** The kinds of primitive that it takes, and writes as `WrittenKey.sameValue` does. */
  readonly kinds: number;
  /** A shorter way to write a key that is no part of another, and so needs no mark of its end. */
  readonly whole?: Writer;
}

/** What a `source` method builds its text with. The text may name no global, and hold no user's text. */
export interface Code {
  /** The name under which the text can use `value`. */
  use(value: unknown): string;
  /** A name for a new variable. */
  variable(): string;
  /** Statements that write the value of `expression` with `writer`. */
  write(writer: Writer, expression: string): string;
}

/** The writer of any comparer. A plug-in's key is one ref, which the plug-in hashes and judges. */
export function writerOf(comparer: Untyped): Writer {
  const inner = equalityOf(comparer);
  return recipeOf(inner)?.writer ?? plugInWriter(inner);
}

function plugInWriter(plugIn: Untyped): Writer {
  return {
    kinds: 0,
    write: (key, out) => out.judgedByUser(key, plugIn.hash(key, out.seed), plugIn),
    source(code, key) {
      const it = code.use(plugIn);
      return `out.judgedByUser(${key}, ${it}.hash(${key}, out.seed), ${it});`;
    },
    read: (from) => (plugIn.copy ? from.sharedRef() : from.ref()),
  };
}

/** The `read` of a writer that only checks its key, and then writes it as `sameValue` does. */
export function readSameValue(from: KeyReader): unknown {
  return from.sameValue();
}
