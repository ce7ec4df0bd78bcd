/*
 * The names of a map's Redis keys. This is a stored format, and must not change.
 *
 *   sales:#["oslo",2026]     an entry
 *   sales:!#["oslo",2026]    the queue of processes that wait to update it
 *
 * A "#" in the map's name is escaped, so one map's keys never start with another map's prefix.
 * Braces are escaped everywhere, because a cluster would hash only the text inside the first pair.
 */
import { keyToString, tuple } from '@tuplekey/hash';
import { equalityRecipeOf, show, type Untyped } from '@tuplekey/hash/internal';
import { ANY } from '@tuplekey/map';
import { isPartial } from '@tuplekey/map/internal';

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

/** Returns a `SCAN` pattern that matches exactly `text`. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?[\]\\]/g, '\\$&');
}

/** Returns a comparer that encodes the first `count` parts of a key as `comparer` does. */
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
  /** The start of every entry's name, such as `sales:#`. */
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

  /** Returns the `SCAN` pattern for all entries, or for those whose keys start with `prefix`. */
  pattern(prefix?: unknown): string {
    if (prefix === undefined) return `${escapeGlob(this.head)}*`;
    const open = escapeGlob(this.startOf(prefix));
    // Require a comma or the closing bracket next, so that the prefix [1] does not match the key
    // [12].
    return (prefix as unknown[]).length === 0 ? `${open}*` : `${open}[,\\]]*`;
  }

  /** Returns a test for the names that `pattern(prefix)` matches. The prefix must not be empty. */
  matcher(prefix: unknown): (name: string) => boolean {
    const start = this.startOf(prefix);
    return (name) => name.startsWith(start) && ',]'.includes(name[start.length]);
  }

  /** The text that the names of the keys with this prefix start with. */
  private startOf(prefix: unknown): string {
    if (!Array.isArray(prefix)) {
      throw new TypeError(`A prefix is an array of a key's leading parts, got ${show(prefix)}.`);
    }
    if (prefix.includes(ANY)) {
      throw new TypeError('A prefix cannot skip a part with ANY. Filter entries() instead.');
    }
    if (prefix.some(isPartial)) {
      throw new TypeError(
        'A prefix cannot hold a partial(), because Redis matches names as text. Filter entries() instead.',
      );
    }
    const text = keyToString(prefix, leading(this.comparer, prefix.length));
    if (text[0] !== '[') throw noPrefix('a class in structuralWith');
    return this.head + withoutBraces(text.slice(0, -1));
  }
}
