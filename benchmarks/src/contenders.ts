import type { Comparer } from 'tuplekey';
import { byJoining, byObject, byTuple, type Contender, converting, type MapLike } from './loops';
import { add } from './suite';
import type { Key, Part, Workload } from './workloads';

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
        sum = add(sum, arity === 2 ? second : second?.get(c[i]));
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
        hash = Math.imul(
          hash ^ (isText ? hashText(key[i] as string) : (key[i] as number)),
          0x9e3779b1,
        );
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
  loops: (workload: Workload, create: () => MapLike<K>) => Contender,
): (workload: Workload) => Promise<Contender> {
  return async (workload: Workload): Promise<Contender> => {
    const lib = await warmLibrary();
    const comparer = comparerOf(lib, workload) as Comparer<K>;
    return loops(workload, () => new lib.HashMap<K, number>({ comparer }));
  };
}

function stringified(): MapLike<unknown> {
  return converting(new Map<string, number>(), (key) => JSON.stringify(key));
}

export const CONTENDERS = {
  typed: ours(typedComparer, byTuple),
  default: ours(() => undefined, byTuple),
  record: ours((lib, { arity, isText }) => {
    const part = isText ? lib.string : lib.number;
    return lib.record(arity === 2 ? { a: part, b: part } : { a: part, b: part, c: part });
  }, byObject),
  caseInsensitive: ours(
    (lib, { arity }) => lib.tuple(...Array(arity).fill(lib.caseInsensitive)),
    byTuple,
  ),
  'default, objects': ours(() => undefined, byObject),
  'plug-in': ours((_, workload) => plugIn(workload), byTuple),

  joined: (workload) => byJoining(workload, () => new Map<string, number>()),
  JSON: (workload) => byTuple(workload, stringified),
  'JSON, objects': (workload) => byObject(workload, stringified),
  nested,

  async immutable(workload) {
    const { Map, List } = await import('immutable');
    return byTuple(workload, () =>
      converting(Map<unknown, number>().asMutable(), (key: Key) => List(key)),
    );
  },
  async effect(workload) {
    const { empty, set, get } = await import('effect/MutableHashMap');
    const { getOrUndefined } = await import('effect/Option');
    const create = (): MapLike<Key> => {
      const map = empty<Key, number>();
      return {
        set: (key, value) => set(map, key, value),
        get: (key) => getOrUndefined(get(map, key)),
      };
    };
    return byTuple(workload, create);
  },
  async 'thi.ng'(workload) {
    const { HashMap } = await import('@thi.ng/associative');
    const { hash, equals } = plugIn(workload);
    return byTuple(workload, () => new HashMap<Key, number>(null, { hash, equiv: equals }));
  },
  async 'many-keys-map'(workload) {
    const { default: ManyKeysMap } = await import('many-keys-map');
    return byTuple(workload, () => new ManyKeysMap<Key, number>());
  },
  async 'array-keyed-map'(workload) {
    const { default: ArrayKeyedMap } = await import('array-keyed-map');
    return byTuple(workload, () => new ArrayKeyedMap<Key, number>());
  },
} satisfies Record<string, (workload: Workload) => Contender | Promise<Contender>>;

export type ContenderName = keyof typeof CONTENDERS;
