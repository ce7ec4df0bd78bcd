import type { Columns } from '../keys/columns';
import { compile } from '../method/own-code';

/**
 * One way to key a map, as source text, so that a loop holds the key written out in place as a
 * caller would write it. The text may use `map`, the row number `i` and the names in `scope`.
 */
export interface Contender {
  readonly name: string;
  readonly scope?: Readonly<Record<string, unknown>>;
  create(): unknown;
  /** Statements that store `i` under the key made of `parts`. */
  set(parts: readonly string[]): string;
  /** An expression for the value under the key made of `parts`. */
  get(parts: readonly string[]): string;
}

export type KeyWriter = (parts: readonly string[]) => string;

/** A contender with the methods of a `Map`. */
export interface Keyed extends Contender {
  readonly key: KeyWriter;
}

export const asTuple: KeyWriter = (parts) => `[${parts.join(', ')}]`;
export const asObject: KeyWriter = (parts) => `{ ${parts.join(', ')} }`;
export const asJoined: KeyWriter = (parts) => `\`${parts.map((part) => `\${${part}}`).join('|')}\``;

export function keyed(name: string, key: KeyWriter, create: () => unknown): Keyed {
  return {
    name,
    key,
    create,
    set: (parts) => `map.set(${key(parts)}, i);`,
    get: (parts) => `map.get(${key(parts)})`,
  };
}

/** The names of a key's parts in a loop, which are also the fields of an object key. */
export function partNames(width: number): string[] {
  return Array.from({ length: width }, (_, part) => `part${part}`);
}

export type Loop = (map: unknown, columns: Columns) => number;

/** A new loop that runs `body` for each key and returns `sum`, which the body may add to. */
export function loop(width: number, body: KeyWriter, scope?: Contender['scope']): Loop {
  const parts = partNames(width);
  const source = `(map, columns) => {
    const ${parts.map((part, n) => `${part}s = columns[${n}]`).join(', ')};
    let sum = 0;
    for (let i = 0; i < part0s.length; i++) {
      const ${parts.map((part) => `${part} = ${part}s[i]`).join(', ')};
      ${body(parts)}
    }
    return sum;
  }`;
  return compile(source, scope);
}

export interface Loops {
  /** A new map from each key to its row. */
  fill(columns: Columns): unknown;
  /** Returns a checksum of the values found, to compare with the one in `Lookups`. */
  readonly find: Loop;
}

export function loopsOf({ create, set, get, scope }: Contender, width: number): Loops {
  const setAll = loop(width, set, scope);
  return {
    fill(columns) {
      const map = create();
      setAll(map, columns);
      return map;
    },
    find: loop(width, (parts) => `sum = (sum + (${get(parts)} ^ i)) | 0;`, scope),
  };
}
