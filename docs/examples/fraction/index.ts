// A tuplekey plug-in, as a package of its own: fractions as keys, so that 1/2 and 2/4 are one key.
import { type Codec, combine, hashNumber, type OrderedComparer } from 'tuplekey';

/** A ratio of two safe integers, which is not reduced to lowest terms. */
export class Fraction {
  constructor(
    public numerator: number,
    public denominator: number,
  ) {}
}

/** Returns the canonical form of a fraction: in lowest terms, with the sign on the numerator. */
function lowestTerms(value: Fraction): [numerator: number, denominator: number] {
  if (!(value instanceof Fraction)) {
    throw new TypeError(`Expected a Fraction, got ${typeof value}. Pass new Fraction(1, 2).`);
  }
  const { numerator, denominator } = value;
  if (!Number.isSafeInteger(numerator) || !Number.isSafeInteger(denominator) || !denominator) {
    throw new RangeError(
      `${numerator}/${denominator} is not a valid fraction. Use safe integers, and a denominator other than 0.`,
    );
  }
  let [a, b] = [Math.abs(numerator), Math.abs(denominator)];
  while (b !== 0) [a, b] = [b, a % b];
  const divisor = a * Math.sign(denominator);
  return [numerator / divisor, denominator / divisor];
}

function compare(a: Fraction, b: Fraction): number {
  // Cross-multiply as bigints: division can round two close fractions to the same number.
  const [p, q, r, s] = [...lowestTerms(a), ...lowestTerms(b)].map(BigInt);
  return Math.sign(Number(p * s - r * q));
}

/** Compares fractions by their value. */
export const fraction: OrderedComparer<Fraction> = {
  name: 'tuplekey-fraction',
  hash(value, seed) {
    const [numerator, denominator] = lowestTerms(value);
    return combine(combine(seed, hashNumber(numerator, seed)), hashNumber(denominator, seed));
  },
  equals: (a, b) => compare(a, b) === 0,
  compare,
  copy: (value) => new Fraction(value.numerator, value.denominator),
  canonical: lowestTerms,
};

/** Lets snapshots hold fractions, as keys or as values. */
export const fractionCodec: Codec<Fraction, [number, number]> = {
  name: 'Fraction',
  is: (value) => value instanceof Fraction,
  encode: (value) => [value.numerator, value.denominator],
  decode: (data) => new Fraction(...data),
};
