// From a key to a string that a native Map or a database could use.
import fastJsonStableStringify from 'fast-json-stable-stringify';
import objectHash from 'object-hash';
import safeStableStringify from 'safe-stable-stringify';
import { type Flight, flights } from '../keys/datasets';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { shorter, type Suite } from './suite';

type Encode = (key: object) => string | undefined;

const KEYS = 2000;

const SUBJECTS: Readonly<Record<string, (flight: Flight) => object>> = {
  tuples: ({ origin, destination, delay }) => [origin, destination, delay],
  records: ({ origin, destination, delay, date }) => ({ origin, destination, delay, date }),
  queries: ({ origin, destination, delay, date }) => [
    'flights',
    { where: { to: [origin, destination], delay: { gt: delay / 8 } }, since: date, open: true },
  ],
};

/** Reading a character makes the engine flatten a concatenated string, as any real use would. */
function encodeAll(keys: readonly object[], encode: Encode): string[] {
  const texts: string[] = [];
  for (const key of keys) {
    const text = encode(key)!;
    if (text.charCodeAt(text.length >> 1) > 0) texts.push(text);
  }
  return texts;
}

export const keyStrings: Suite = {
  name: 'key-strings',
  subjects: Object.keys(SUBJECTS),
  async measure(subject, { builds: [{ name, lib }], pace }) {
    const rows = flights().slice(0, KEYS);
    const encoders: Record<string, Encode> = {
      [name]: lib.keyToString,
      'fast-json-stable-stringify': fastJsonStableStringify,
      'safe-stable-stringify': safeStableStringify,
      'object-hash': objectHash,
    };
    const keys = rows.map(SUBJECTS[subject]);
    const others = Object.values(SUBJECTS).flatMap((keyOf) => rows.slice(0, 300).map(keyOf));
    const entrants = Object.entries(encoders).map(([name, encode]) => {
      const run = ownCopy(encodeAll);
      run(others, encode);
      return {
        name,
        run: () => run(keys, encode),
        answer: (texts: string[]) => new Set(texts).size,
      };
    });
    const contest = { measure: 'encode', operations: KEYS, entrants };
    return [
      await compete(contest, { ...shorter(pace), ms: pace.ms / 2, allowanceMs: pace.ms / 4 }),
    ];
  },
};
