import fc from 'fast-check';
import { hashPair, hashSource, hashWords } from './key-hash';

const seed = fc.nat(2 ** 30 - 1);

test('hashPair gives the hash of hashWords', () => {
  const law = fc.property(fc.integer(), fc.integer(), seed, (a, b, seed) => {
    expect(hashPair(a, b, seed)).toBe(hashWords(Int32Array.of(a, b), 0, 2, seed));
  });
  fc.assert(law);
});

test('the generated hash is the hash of hashWords', () => {
  const law = fc.property(fc.int32Array({ maxLength: 8 }), seed, (words, seed) => {
    const constants = [];
    const source = hashSource(
      Array.from(words, (word) => `(${word})`),
      (value) => `constants[${constants.push(value) - 1}]`,
    );
    // eslint-disable-next-line no-new-func
    const hash = new Function('constants', 'seed', `${source} return hash;`)(constants, seed);
    expect(hash).toBe(hashWords(words, 0, words.length, seed));
  });
  fc.assert(law);
});
