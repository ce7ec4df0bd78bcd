import { caseInsensitive, number, tuple } from '@tuplekey/hash';
import { HashSet } from '@tuplekey/map';

/** The entries of fixtures/redis-1.json. New ones go at the end, and none ever changes. */
// prettier-ignore
export const SAMPLES = [
  { name: 'sales', comparer: tuple(caseInsensitive, number), key: ['Oslo', 2026], value: 1 },
  { name: 'app:a#b{c}<%>*', key: { q: '{<50%>}#', é: [null] }, value: 'text' },
  { name: 'kinds', key: [undefined, 5n, new Date(0), Uint8Array.of(255)], value: { a: [-0, NaN], b: new Map([[1, /x/g]]) } },
  { name: 'kinds', key: '\ud800', value: new HashSet([[1, 2]]) },
  { name: 'kinds', key: 0, value: undefined },
  { name: 'kinds', key: Buffer.of(1), value: [Buffer.of(2), Uint8Array.of(3)] },
];
