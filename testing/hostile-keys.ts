/** Families of keys built to collide under common hashes. The tests and the benchmark share them. */

type Key = (string | number)[];

const BITS = 13;
const COUNT = 1 << BITS;

function each<T>(make: (i: number) => T, count = COUNT): T[] {
  return Array.from({ length: count }, (_, i) => make(i));
}

/** One of two blocks for each bit of `i`. */
function blocks<T>(i: number, pairAt: (bit: number) => readonly T[]): T[] {
  return each((bit) => pairAt(bit)[(i >> bit) & 1], BITS);
}

function thueMorse(length: number, flip: number): number[] {
  return each((i) => (i.toString(2).split('1').length + flip) % 2, length);
}

/** Pairs of blocks such that every chain of choices has one hash under unseeded FNV-1a. */
function fnvCollisions(): string[][] {
  const step = (hash: number, letter: string): number =>
    Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  let state = 0x811c9dc5 | 0;
  return each(() => {
    const seen = new Map<number, string>();
    for (let i = 1; ; i++) {
      const block = (Math.imul(i, 0x9e3779b1) >>> 0).toString(36).padStart(7, '0');
      const hash = [...block].reduce(step, state);
      const twin = seen.get(hash);
      if (twin !== undefined) {
        state = hash;
        return [twin, block];
      }
      seen.set(hash, block);
    }
  }, BITS);
}

function permutation(rank: number): number[] {
  const rest = [0, 1, 2, 3, 4, 5, 6, 7];
  return each(() => {
    const [item] = rest.splice(rank % rest.length, 1);
    rank = Math.floor(rank / (rest.length + 1));
    return item;
  }, rest.length);
}

export const HOSTILE_KEYS: Record<string, () => Key[]> = {
  'Aa and BB blocks': () => each((i) => [blocks(i, () => ['Aa', 'BB']).join(''), 0]),
  'unseeded FNV collisions': () => {
    const pairs = fnvCollisions();
    return each((i) => [blocks(i, (bit) => pairs[bit]).join(''), 0]);
  },
  '[i, -31 * i]': () => each((i) => [i + 1, -31 * (i + 1)]),
  'multiples of 65,536': () => each((i) => [(i & 127) * 65536, (i >> 7) * 65536]),
  'top bits and their fold': () =>
    each((i) => [(i & 63) << 26, ((i >> 6) << 25) ^ ((i >> 6) << 10)]),
  permutations: () => each(permutation),
  'Thue-Morse numbers': () => {
    const pair = [thueMorse(64, 0), thueMorse(64, 1)];
    return each((i) => blocks(i, () => pair).flat(), COUNT / 8);
  },
  'Thue-Morse text': () => {
    const pair = [thueMorse(128, 0).join(''), thueMorse(128, 1).join('')];
    return each((i) => [blocks(i, () => pair).join(''), 0], COUNT / 8);
  },
  'a long shared prefix': () => each((i) => ['x'.repeat(200) + i, 0]),
  'a long shared suffix': () => each((i) => [i + 'x'.repeat(200), 0]),
};

/** Seeded random keys with the same lengths and types as `keys`. */
export function randomLike(keys: readonly Key[]): Key[] {
  let state = 7;
  const next = (): number => (state = (state * 48271) % 2147483647);
  const letter = (): string => String.fromCharCode(97 + (next() % 26));
  const like = (part: string | number): string | number =>
    typeof part === 'number' ? next() >> 1 : each(letter, part.length).join('');
  return keys.map((key) => key.map(like));
}
