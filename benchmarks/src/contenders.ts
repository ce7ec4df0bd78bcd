import type { Comparer } from 'tuplekey';
import type { Columns, Key, Part, Workload } from './workloads';

/** One way to key a map by two or three parts. */
export interface Contender<M = unknown> {
  fill(keys: Columns): M;
  /** The sum of the values found for `keys`. */
  sum(map: M, keys: Columns): number;
}

export interface MapLike<K> {
  set(key: K, value: number): unknown;
  get(key: K): number | undefined;
}

export type KeyMaker<K> = (keys: Columns, i: number) => K;

export function tupleMaker({ arity }: Workload): KeyMaker<Key> {
  return arity === 2 ? ({ a, b }, i) => [a[i], b[i]] : ({ a, b, c }, i) => [a[i], b[i], c[i]];
}

export function joinedMaker({ arity }: Workload): KeyMaker<string> {
  return arity === 2
    ? ({ a, b }, i) => `${a[i]}|${b[i]}`
    : ({ a, b, c }, i) => `${a[i]}|${b[i]}|${c[i]}`;
}

function objectMaker({ arity }: Workload): KeyMaker<object> {
  return arity === 2
    ? ({ a, b }, i) => ({ a: a[i], b: b[i] })
    : ({ a, b, c }, i) => ({ a: a[i], b: b[i], c: c[i] });
}

/** A process holds one contender, so these loops are compiled for it alone. */
export function mapLike<K, M extends MapLike<K>>(create: () => M, keyAt: KeyMaker<K>): Contender<M> {
  return {
    fill(keys) {
      const map = create();
      for (let i = 0; i < keys.a.length; i++) map.set(keyAt(keys, i), i);
      return map;
    },
    sum(map, keys) {
      let sum = 0;
      for (let i = 0; i < keys.a.length; i++) sum += map.get(keyAt(keys, i)) ?? 0;
      return sum;
    },
  };
}

type Nested = Map<Part, Nested & number>;

function nested({ arity }: Workload): Contender<Nested> {
  const child = (map: Nested, part: Part): Nested => {
    let inner: Nested | undefined = map.get(part);
    if (inner === undefined) map.set(part, (inner = new Map()) as never);
    return inner;
  };
  return {
    fill({ a, b, c }) {
      const map: Nested = new Map();
      for (let i = 0; i < a.length; i++) {
        if (arity === 2) child(map, a[i]).set(b[i], i as never);
        else child(child(map, a[i]), b[i]).set(c[i], i as never);
      }
      return map;
    },
    sum(map, { a, b, c }) {
      let sum = 0;
      for (let i = 0; i < a.length; i++) {
        const second = map.get(a[i])?.get(b[i]);
        sum += (arity === 2 ? second : second?.get(c[i])) ?? 0;
      }
      return sum;
    },
  };
}

/** The two functions a user might write for these keys, given to us and to thi.ng alike. */
function plugIn({ isText }: Workload): { hash(key: Key): number; equals(a: Key, b: Key): boolean } {
  const hashText = (text: string): number => {
    let hash = 0x811c9dc5 | 0;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    return hash;
  };
  return {
    hash(key) {
      let hash = 0;
      for (let i = 0; i < key.length; i++) {
        hash = Math.imul(hash ^ (isText ? hashText(key[i] as string) : (key[i] as number)), 0x9e3779b1);
        hash ^= hash >>> 15;
      }
      return hash;
    },
    equals: (a, b) => a[0] === b[0] && a[1] === b[1] && (a.length === 2 || a[2] === b[2]),
  };
}

type Library = typeof import('tuplekey');

/** Loads the built package, and uses it in many ways first. */
export async function warmLibrary(): Promise<Library> {
  (await import('./warm-up')).warmUp();
  return import('tuplekey');
}

export function typedComparer(lib: Library, { arity, isText }: Workload): Comparer<Key> {
  return lib.tuple(...Array<Comparer<Part>>(arity).fill(isText ? lib.string : lib.number));
}

function ours<K>(
  comparerOf: (lib: Library, workload: Workload) => unknown,
  maker: (workload: Workload) => KeyMaker<K>,
) {
  return async (workload: Workload): Promise<Contender> => {
    const lib = await warmLibrary();
    const comparer = comparerOf(lib, workload) as Comparer<K>;
    return mapLike(() => new lib.HashMap<K, number>({ comparer }), maker(workload));
  };
}

function stringified(keyAt: KeyMaker<unknown>): Contender {
  return mapLike(
    () => new Map<string, number>(),
    (keys, i) => JSON.stringify(keyAt(keys, i)),
  );
}

export const CONTENDERS = {
  typed: ours(typedComparer, tupleMaker),
  default: ours(() => undefined, tupleMaker),
  record: ours((lib, { arity, isText }) => {
    const part = isText ? lib.string : lib.number;
    return lib.record(arity === 2 ? { a: part, b: part } : { a: part, b: part, c: part });
  }, objectMaker),
  caseInsensitive: ours((lib, { arity }) => lib.tuple(...Array(arity).fill(lib.caseInsensitive)), tupleMaker),
  'default, objects': ours(() => undefined, objectMaker),
  'plug-in': ours((_, workload) => plugIn(workload), tupleMaker),

  joined: (workload) => mapLike(() => new Map<string, number>(), joinedMaker(workload)),
  JSON: (workload) => stringified(tupleMaker(workload)),
  'JSON, objects': (workload) => stringified(objectMaker(workload)),
  nested,

  async immutable(workload) {
    const { Map, List } = await import('immutable');
    const keyAt = tupleMaker(workload);
    return mapLike(
      () => Map<unknown, number>().asMutable(),
      (keys, i) => List(keyAt(keys, i)),
    );
  },
  async effect(workload) {
    const { empty, set, get } = await import('effect/MutableHashMap');
    const { getOrUndefined } = await import('effect/Option');
    const create = (): MapLike<Key> => {
      const map = empty<Key, number>();
      return { set: (key, value) => set(map, key, value), get: (key) => getOrUndefined(get(map, key)) };
    };
    return mapLike(create, tupleMaker(workload));
  },
  async 'thi.ng'(workload) {
    const { HashMap } = await import('@thi.ng/associative');
    const { hash, equals } = plugIn(workload);
    return mapLike(() => new HashMap<Key, number>(null, { hash, equiv: equals }), tupleMaker(workload));
  },
  async 'many-keys-map'(workload) {
    const { default: ManyKeysMap } = await import('many-keys-map');
    return mapLike(() => new ManyKeysMap<Key, number>(), tupleMaker(workload));
  },
  async 'array-keyed-map'(workload) {
    const { default: ArrayKeyedMap } = await import('array-keyed-map');
    return mapLike(() => new ArrayKeyedMap<Key, number>(), tupleMaker(workload));
  },
} satisfies Record<string, (workload: Workload) => Contender | Promise<Contender>>;

export type ContenderName = keyof typeof CONTENDERS;
