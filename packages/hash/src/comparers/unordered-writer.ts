// Writes a list whose order does not matter: its length, and then its items in a sorted order.
import { UNCOMPARED_DIGEST } from '../core/key-hash';
import { compareLists, compareNumbers, compareScalars } from '../core/order';
import type { Untyped } from '../core/recipe';
import { isOwnWord, isTag, OPAQUE } from '../core/tags';
import type { Tracer } from '../core/tracer';
import { NUMBER, STRING, type Writer } from '../core/writer';
import type { RefComparer, WrittenKey } from '../core/written-key';
import { traceItems } from '../structural/trace';
import { asList, type List } from './sequences';

/** Up to this length, an insertion sort is faster than the engine's sort. */
const SHORT_LIST = 16;

/** @param comparer The `unordered` comparer itself, for lists whose items cannot be sorted. */
export function unorderedWriter(item: Writer, comparer: Untyped): Writer {
  const takesNumbers = (item.kinds & NUMBER) !== 0;
  const takesStrings = (item.kinds & STRING) !== 0;
  return {
    kinds: 0,
    write(key, out) {
      const list = asList(key);
      const { length } = list;
      const { wordCount, refCount } = out;
      out.isExact = false;
      out.word(length);
      if (length <= SHORT_LIST) {
        if (takesNumbers && writeIntegers(list, length, out)) return;
        if (takesStrings && writeStrings(list, length, out)) return;
      }
      if (writeItems(item, list, length, out)) return;
      out.rewind(wordCount, refCount);
      out.word(OPAQUE);
      out.userHashedRef(key, comparer.hash(key, out.seed), comparer);
    },
    trace: takesNumbers ? tracePair : undefined,
  };
}

/** Traces only pairs of integers, the common case: the edges of an undirected graph. */
function tracePair(code: Tracer, key: string): string {
  const sample = code.sample.fork();
  if (sample.word() !== 2 || isTag(sample.word()) || isTag(sample.word())) return code.fail();
  const integer: Pick<Writer, 'trace'> = { trace: (_, item) => code.primitive(item, NUMBER) };
  code.isExact = false;
  code.constant();
  traceItems(code, key, [integer, integer]);
  const [a, b] = code.words.slice(-2);
  const sum = code.define(`${a} + ${b}`);
  code.statements.push(`${a} = ${code.use(Math.min)}(${a}, ${b}); ${b} = (${sum} - ${a}) | 0;`);
  return '';
}

/**
 * Returns false, with nothing written, unless each item is an integer that is written as one word.
 */
function writeIntegers(list: List, length: number, out: WrittenKey): boolean {
  const words = out.reserve(length);
  const start = out.wordCount;
  for (let i = 0; i < length; i++) {
    const item = list[i] as number;
    if (!isOwnWord(item)) return false;
    let at = start + i;
    for (; at > start && words[at - 1] > item; at--) words[at] = words[at - 1];
    words[at] = item;
  }
  out.wordCount = start + length;
  return true;
}

/** Returns false, with nothing written, unless each item is a string. */
function writeStrings(list: List, length: number, out: WrittenKey): boolean {
  const { wordCount, refCount, refs } = out;
  for (let i = 0; i < length; i++) {
    const item = list[i];
    if (typeof item !== 'string') {
      out.rewind(wordCount, refCount);
      return false;
    }
    out.string(item);
    let at = refCount + i;
    for (; at > refCount && isAfter(refs[at - 1] as string, item); at--) refs[at] = refs[at - 1];
    refs[at] = item;
  }
  return true;
}

/** Any total order will do, and the length and first code unit decide most pairs cheaply. */
function isAfter(a: string, b: string): boolean {
  if (a.length !== b.length) return a.length > b.length;
  const order = a.length === 0 ? 0 : a.charCodeAt(0) - b.charCodeAt(0);
  return order === 0 ? a > b : order > 0;
}

interface Ref {
  readonly value: unknown;
  readonly refComparer: RefComparer | undefined;
  readonly digest: number;
}

/** What one item wrote. */
interface Item {
  readonly words: number[];
  readonly refs: Ref[];
}

/**
 * Writes items of any kind. A ref with a comparer can only be sorted by its digest, so two items
 * that hold such refs can tie without being equal. This returns false on any such tie, and the
 * caller writes the whole list as one ref. Equal lists have the same ties, so they are always
 * written the same way.
 */
function writeItems(writer: Writer, list: List, length: number, out: WrittenKey): boolean {
  const items: Item[] = [];
  for (let i = 0; i < length; i++) items.push(captureItem(writer, list[i], out));
  items.sort(compareItems);
  for (let i = 0; i < length; i++) {
    const { words, refs } = items[i];
    for (const word of words) out.word(word);
    for (const { value, refComparer, digest } of refs) {
      if (refComparer === undefined) out.ref(value);
      else if (
        digest !== UNCOMPARED_DIGEST &&
        i > 0 &&
        compareItems(items[i - 1], items[i]) === 0
      ) {
        return false;
      } else out.digestedRef(value, digest, refComparer);
    }
  }
  return true;
}

/** Writes one item, and moves what was written out of the buffer. */
function captureItem(writer: Writer, value: unknown, out: WrittenKey): Item {
  const { wordCount, refCount } = out;
  writer.write(value, out);
  const item: Item = { words: [], refs: [] };
  for (let i = wordCount; i < out.wordCount; i++) item.words.push(out.words[i]);
  for (let i = refCount; i < out.refCount; i++) {
    item.refs.push({
      value: out.refs[i],
      refComparer: out.refComparers[i],
      digest: out.digests[i],
    });
  }
  out.rewind(wordCount, refCount);
  return item;
}

function compareItems(a: Item, b: Item): number {
  return (
    compareLists(a.words, b.words, compareNumbers) || compareLists(a.refs, b.refs, compareRefs)
  );
}

/** Items with the same words have the same kinds of ref. */
function compareRefs(a: Ref, b: Ref): number {
  return a.refComparer ? a.digest - b.digest : compareScalars(a.value as string, b.value as string);
}
