import { letters, randomInts, times } from '../keys/random';
import type { Program } from './program';

const VOCABULARY = 5000;

/** The answer is the number of distinct runs of three words, and the count of the commonest. */
export const trigrams: Program<string> = {
  about: 'Split a text and count its three-word sequences',
  input() {
    const random = randomInts();
    const words = times(VOCABULARY, () => letters(random, 2 + random(8)));
    // As in prose, a word's frequency falls with its rank.
    const rank = (): number => Math.floor(VOCABULARY ** (random(1e6) / 1e6)) - 1;
    return times(50_000, () => words[rank()]).join(' ');
  },

  withTuplekey: (text, { HashMap }) => {
    const words = text.split(' ');
    const counts = new HashMap<[string, string, string], number>();
    const increment = (count = 0): number => count + 1;
    for (let i = 2; i < words.length; i++) {
      counts.update([words[i - 2], words[i - 1], words[i]], increment);
    }
    let most = 0;
    for (const count of counts.values()) most = Math.max(most, count);
    return `${counts.size} ${most}`;
  },

  withStrings: (text) => {
    const words = text.split(' ');
    const counts = new Map<string, number>();
    for (let i = 2; i < words.length; i++) {
      const key = `${words[i - 2]} ${words[i - 1]} ${words[i]}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    let most = 0;
    for (const count of counts.values()) most = Math.max(most, count);
    return `${counts.size} ${most}`;
  },
};
