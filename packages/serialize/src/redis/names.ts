/*
 * The names of a map's Redis keys, which are a stored format.
 *
 *   sales:#["oslo",2026]     an entry
 *   sales:!#["oslo",2026]    the queue of processes that wait to update it
 *
 * A map's name is written with no "#", so no map's keys start like another's. No name has a brace:
 * a cluster would hash only what stands in the first pair.
 */
import { keyToString, tuple } from '@tuplekey/hash';
import { equalityRecipeOf, show, type Untyped } from '@tuplekey/hash/internal';
import { ANY } from '@tuplekey/map';

const ESCAPES: Readonly<Record<string, string>> = {
  '{': '<',
  '}': '>',
  '<': '%3C',
  '>': '%3E',
  '%': '%25',
};

function withoutBraces(text: string): string {
  return /[{}<>%]/.test(text) ? text.replace(/[{}<>%]/g, (mark) => ESCAPES[mark]) : text;
}

/** A pattern for `SCAN` that matches `text` alone. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?[\]\\]/g, '\\$&');
}

/** The comparer that spells `count` leading parts of a key as `comparer` does. */
function leading(comparer: Untyped, count: number): Untyped {
  const { type = 'a plug-in', parts = [] } = equalityRecipeOf(comparer) ?? {};
  if (type === 'optional') return leading(parts[0], count);
  if (['array', 'structural', 'structuralWith'].includes(type)) return comparer;
  if (type !== 'tuple') throw noPrefix(type);
  if (count <= parts.length) return tuple(...parts.slice(0, count)) as Untyped;
  throw new TypeError(`A prefix of these keys has at most ${parts.length} parts, got ${count}.`);
}

function noPrefix(type: string): TypeError {
  return new TypeError(
    `A prefix needs keys that are compared part by part, as under tuple, not by ${type}. Filter entries() instead.`,
  );
}

export class Names {
  /** What the name of every entry starts with. */
  readonly head: string;
  private readonly queueHead: string;

  constructor(
    name: string,
    private readonly comparer: Untyped,
  ) {
    const escaped = withoutBraces(name).replaceAll('#', '%23');
    this.head = `${escaped}:#`;
    this.queueHead = `${escaped}:!#`;
  }

  of(key: unknown): string {
    return this.head + withoutBraces(keyToString(key, this.comparer));
  }

  queueOf(entryName: string): string {
    return this.queueHead + entryName.slice(this.head.length);
  }

  /** The pattern of all entries, or of those whose keys start with the parts in `prefix`. */
  pattern(prefix?: unknown): string {
    if (prefix === undefined) return `${escapeGlob(this.head)}*`;
    if (!Array.isArray(prefix)) {
      throw new TypeError(`A prefix is an array of a key's leading parts, got ${show(prefix)}.`);
    }
    if (prefix.includes(ANY)) {
      throw new TypeError('A prefix cannot skip a part with ANY. Filter entries() instead.');
    }
    const text = keyToString(prefix, leading(this.comparer, prefix.length));
    if (text[0] !== '[') throw noPrefix('a class in structuralWith');
    const open = escapeGlob(this.head + withoutBraces(text.slice(0, -1)));
    // A part is whole where a comma or the closing bracket follows it.
    return prefix.length === 0 ? `${open}*` : `${open}[,\\]]*`;
  }
}
