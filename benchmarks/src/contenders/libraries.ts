import type { Key, Part } from '../keys/columns';
import { asTuple, type Contender, keyed } from './contender';

function hashPart(part: Part): number {
  // The second term keeps a fraction's digits from being cut off.
  if (typeof part !== 'string') return Number(part) ^ ((Number(part) % 1) * 2 ** 31);
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < part.length; i++) hash = Math.imul(hash ^ part.charCodeAt(i), 0x01000193);
  return hash;
}

function hash(key: Key): number {
  let result = 0;
  for (let i = 0; i < key.length; i++) {
    result = Math.imul(result ^ hashPart(key[i]), 0x9e3779b1);
    result ^= result >>> 15;
  }
  return result;
}

function equiv(a: Key, b: Key): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Libraries are imported on demand, because importing them takes as long as a short comparison. */
const LOADERS: Readonly<Record<string, (name: string) => Promise<Contender>>> = {
  async 'array-keyed-map'(name) {
    const { default: ArrayKeyedMap } = await import('array-keyed-map');
    return keyed(name, asTuple, () => new ArrayKeyedMap());
  },
  async 'many-keys-map'(name) {
    const { default: ManyKeysMap } = await import('many-keys-map');
    return keyed(name, asTuple, () => new ManyKeysMap());
  },
  async 'thi.ng'(name) {
    const { HashMap } = await import('@thi.ng/associative');
    return keyed(name, asTuple, () => new HashMap<Key, number>(null, { hash, equiv }));
  },
  async immutable(name) {
    const { List, Map } = await import('immutable');
    const asList = (parts: readonly string[]): string => `List(${asTuple(parts)})`;
    return { ...keyed(name, asList, () => Map().asMutable()), scope: { List } };
  },
  async effect(name) {
    const { empty, get, set } = await import('effect/MutableHashMap');
    const { getOrUndefined } = await import('effect/Option');
    return {
      name,
      scope: { get, set, getOrUndefined },
      create: empty,
      set: (parts) => `set(map, ${asTuple(parts)}, i);`,
      get: (parts) => `getOrUndefined(get(map, ${asTuple(parts)}))`,
    };
  },
};

export const LIBRARIES: readonly string[] = Object.keys(LOADERS);

export function loadLibraries(): Promise<Contender[]> {
  return Promise.all(LIBRARIES.map((name) => LOADERS[name](name)));
}
