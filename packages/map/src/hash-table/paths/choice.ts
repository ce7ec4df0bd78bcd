/*
 * Chooses a table's fast path: generated code for keys of one form, such as a string and two
 * integers. That code keeps the key's words in local variables instead of a buffer.
 *
 * A table samples the keys that its path does not handle. If a sample's form has been compiled, the
 * table switches to that code. Otherwise the sample counts towards compiling the form. So the path
 * follows the keys in use: after a switch for one odd key, the usual keys miss, and switch it back.
 */
import {
  isTag,
  KeyReader,
  LIST,
  shapeAt,
  TRUE,
  type Writer,
  type WrittenKey,
} from '@tuplekey/hash/internal';
import { compile } from './compile';
import type { Path, PathChooser, PathTable } from './path';

/**
 * How many calls a form gets before it is compiled. Compiling takes a fraction of a millisecond and
 * new code starts unoptimized, so a rarely used form would never repay it.
 */
export const BUSY_CALLS = 500;
/**
 * Keys with more words, counting digests, get no fast path: they gain little, and seldom share a
 * form.
 */
const MAX_WORDS = 24;
/** Keys with a longer field name get no fast path, because it would keep the name alive for ever. */
const MAX_NAME_LENGTH = 100;
/** The counts start again past this many forms, which bounds their memory. */
const MAX_COUNTED_FORMS = 256;

/** The most calls between two samples. It is prime, so that it does not follow a pattern of keys. */
const MAX_SAMPLE_GAP = 61;

/** The fast paths of one comparer, which all its tables share. */
export class FastPaths implements PathChooser {
  private readonly compiled = new Map<number, Path>();
  /** The estimated number of calls for each form that is not compiled. */
  private readonly calls = new Map<number, number>();
  /** The path that a table chose most recently. A new table starts with it. */
  latest: Path | undefined = undefined;

  constructor(private readonly writer: Writer) {}

  sample(table: PathTable, key: WrittenKey): void {
    const { size } = this.compiled;
    table.path = this.choose(key, table.sampleGap, table.busyCalls) ?? table.path;
    if (this.compiled.size > size) table.busyCalls *= 2;
    table.sampleGap = Math.min(2 * table.sampleGap, MAX_SAMPLE_GAP);
    table.untilSample = table.sampleGap - 1;
  }

  /**
   * Returns the fast path for keys like `key`, if there is one by now.
   *
   * @param weight How many calls this sample stands for.
   * @param busyCalls How many calls the form needs in order to be compiled.
   */
  private choose(key: WrittenKey, weight: number, busyCalls: number): Path | undefined {
    if (!this.writer.trace || key.wordCount + key.refCount > MAX_WORDS) return undefined;
    const form = formOf(key);
    const path = this.compiled.get(form) ?? this.count(form, key, weight, busyCalls);
    return path && (this.latest = path);
  }

  private count(
    form: number,
    key: WrittenKey,
    weight: number,
    busyCalls: number,
  ): Path | undefined {
    const { calls } = this;
    const count = (calls.get(form) ?? 0) + weight;
    if (calls.size >= MAX_COUNTED_FORMS) calls.clear();
    // If compiling fails, the count of -Infinity keeps it from being tried again.
    calls.set(form, count < busyCalls ? count : -Infinity);
    const path = count < busyCalls ? undefined : compileFor(this.writer, key);
    if (path) this.compiled.set(form, path);
    return path;
  }
}

/**
 * Identifies a form by hashing a key's tags, list lengths, shapes and exactness. A collision
 * between two forms only costs speed.
 */
function formOf(key: WrittenKey): number {
  const { words, wordCount, refCount } = key;
  let form = key.isExact ? 2 : 3;
  for (let i = 0; i < wordCount; i++) {
    // Integers, booleans, null and undefined are all one word, and count as the same form.
    const isForm = words[i] > TRUE && isTag(words[i]);
    form = Math.imul(form, 31) + (isForm || (i > 0 && words[i - 1] === LIST) ? words[i] : 1);
    form &= 0x3fffffff;
  }
  for (let i = 0; i < refCount; i++) {
    const shape = shapeAt(key, i);
    if (shape) form = (Math.imul(form, 31) + shape.orderedHash) & 0x3fffffff;
  }
  return form;
}

/** Compiles a path for keys like `key`. The code retains the key's shapes, but no other refs. */
function compileFor(writer: Writer, key: WrittenKey): Path | undefined {
  const { words, wordCount, refCount } = key;
  const shapes = Array.from({ length: refCount }, (_, i) => shapeAt(key, i));
  if (shapes.some((shape) => shape?.names.some((name) => name.length > MAX_NAME_LENGTH))) {
    return undefined;
  }
  return compile(writer, new KeyReader().open(words, 0, wordCount, shapes, 0), key.isExact);
}
