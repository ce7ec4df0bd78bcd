// OrderedMap against the usual substitute: a Map for the values, and an array of its keys.
import type { OrderedMap } from 'tuplekey';
import { randomInts, times } from '../keys/random';
import { compete } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { shorter, type Suite } from './suite';

const MOVES = 200;

/** A key's first part, and the position to move it to. */
type Move = readonly [id: number, to: number];

interface Listed {
  readonly values: Map<string, number>;
  readonly order: string[];
}

function moveOurs(map: OrderedMap<[number, number], number>, moves: readonly Move[]): number {
  let sum = 0;
  for (const [id, to] of moves) {
    sum += map.indexOf([id, 0]) + map.at(to)![1];
    map.move([id, 0], to);
  }
  return sum;
}

function moveListed({ values, order }: Listed, moves: readonly Move[]): number {
  let sum = 0;
  for (const [id, to] of moves) {
    const from = order.indexOf(`${id}|0`);
    sum += from + values.get(order[to])!;
    order.splice(to, 0, order.splice(from, 1)[0]);
  }
  return sum;
}

export const ordered: Suite = {
  name: 'ordered',
  subjects: ['100', '30000'],
  async measure(subject, { builds, pace }) {
    const size = Number(subject);
    const random = randomInts();
    const moves = times(MOVES, (): Move => [random(size), random(size)]);
    const values = new Map(times(size, (id) => [`${id}|0`, id]));
    const entrants = [
      {
        name: 'array',
        prepare: (): Listed => ({ values, order: [...values.keys()] }),
        run: (listed: Listed) => moveListed(listed, moves),
      },
      ...builds.map(({ name, lib }) => {
        const move = ownCopy(moveOurs);
        const entries = times(size, (id): [[number, number], number] => [[id, 0], id]);
        const original = new lib.OrderedMap(entries);
        return {
          name,
          prepare: () => original.clone(),
          run: (map: typeof original) => move(map, moves),
        };
      }),
    ];
    return [await compete({ measure: 'move', operations: MOVES, entrants }, shorter(pace))];
  },
};
