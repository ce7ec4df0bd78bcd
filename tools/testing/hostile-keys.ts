/**
 * Families of keys built to collide under common hashes. The tests and the benchmark share them.
 */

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

/** The bits of `i` distributed over `width` integers, from the top bit of each down. */
function topBits(i: number, width: number): number[] {
  const parts = each(() => 0, width);
  for (let bit = 0; bit < BITS; bit++) {
    parts[bit % width] |= ((i >> bit) & 1) << (31 - Math.floor(bit / width));
  }
  return parts;
}

const ID_LENGTH = 36;

/** An id that differs from the others of its kind at every position. */
function ordinaryId(i: number): string {
  let state = i + 1;
  return each(() => ((state = (state * 48271) % 2147483647) % 36).toString(36), ID_LENGTH).join('');
}

/** `id` with the three characters from `at` replaced by the digits of `n`. */
function marked(id: string, at: number, n: number): string {
  return id.slice(0, at) + n.toString(36).padStart(3, '0') + id.slice(at + 3);
}

const BLANK_ID = '-'.repeat(ID_LENGTH);

/** Keys that make a table hash only some positions, followed by keys that are equal there. */
function afterLearning(teach: (i: number) => string, attack: (i: number) => string): Key[] {
  return each((i) => [i < COUNT / 2 ? teach(i) : attack(i), 0]);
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
  'top bits of four parts': () => each((i) => topBits(i, 4)),
  'top bits of five parts': () => each((i) => topBits(i, 5)),
  'top bits of six parts': () => each((i) => topBits(i, 6)),
  'ordinary ids, then only the middle differs': () =>
    afterLearning(ordinaryId, (i) => marked(BLANK_ID, 17, i)),
  'ordinary ids, then near twins in eights': () =>
    afterLearning(ordinaryId, (i) => marked(ordinaryId(i >> 3), 17, i)),
  'the end differs, then only the start': () =>
    afterLearning(
      (i) => marked(BLANK_ID, ID_LENGTH - 3, i),
      (i) => marked(BLANK_ID, 0, i),
    ),
  'each wave differs somewhere new': () =>
    each((i) => [marked(BLANK_ID, 3 * Math.floor((i * ID_LENGTH) / 3 / COUNT), i), 0]),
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
