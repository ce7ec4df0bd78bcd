// A leaderboard in a sorted index: its ranks and pages as it grows, and the cost of writing to it.
import { randomInts, times } from '../keys/random';
import type { Build, Library } from '../method/builds';
import { compete, type Pace } from '../method/contest';
import { ownCopy } from '../method/own-code';
import { type Comparison, OURS } from '../results';
import { shorter, type Suite } from './suite';

/** The name of the small leaderboard, with which the one of a million records is compared. */
export const SMALL_BOARD = '10,000 records';
const QUERIES = 1000;
const PAGE = 20;
const WRITES = 30_000;

interface Player {
  score: number;
}
type Board = ReturnType<typeof boardOf>;

function playersOf(size: number, scores: number): Player[] {
  const random = randomInts();
  return times(size, () => ({ score: random(scores) }));
}

function boardOf({ MultiIndex }: Library, players: readonly Player[]) {
  return new MultiIndex(
    { score: { key: (player: Player) => player.score, sorted: true } },
    players,
  );
}

async function reads(lib: Library, pace: Pace): Promise<Comparison[]> {
  const sides = Object.entries({ [OURS]: 1_000_000, [SMALL_BOARD]: 10_000 }).map(([name, size]) => {
    const players = playersOf(size, 10);
    const board = boardOf(lib, players);
    const random = randomInts();
    // A live leaderboard has had changes of score, which leave its ties out of insertion order.
    for (let i = 0; i < size; i += 100) {
      players[i].score = random(10);
      board.replace(players[i], players[i]);
    }
    const sorted = [...players].sort((a, b) => a.score - b.score);
    const asked = times(QUERIES, () => random(size - PAGE)).map((rank) => ({
      rank,
      player: sorted[rank],
    }));
    return { name, index: board.by.score, asked };
  });
  type IsRight = (index: Board['by']['score'], rank: number, player: Player) => boolean;
  const compare = (measure: string, isRight: IsRight): Promise<Comparison> => {
    const entrants = sides.map(({ name, index, asked }) => ({
      name,
      run: () => asked.filter(({ rank, player }) => isRight(index, rank, player)).length,
    }));
    return compete(
      { measure, operations: QUERIES, expected: QUERIES, isReading: true, entrants },
      pace,
    );
  };
  return [
    await compare('rank', (index, rank, player) => index.indexOf(player) === rank),
    await compare(
      'page',
      (index, offset, player) => [...index.range({ offset, limit: PAGE })][0] === player,
    ),
  ];
}

/** Adds each player, gives each the score of another, and deletes half of them. */
function churn({ MultiIndex }: Library, players: readonly Player[]): number {
  const board = new MultiIndex({ score: { key: (player: Player) => player.score, sorted: true } });
  const next = players.map((_, i) => ({ score: players[(i * 7919) % players.length].score }));
  for (const player of players) board.add(player);
  for (let i = 0; i < players.length; i++) board.replace(players[i], next[i]);
  for (let i = 0; i < players.length; i += 2) board.delete(next[i]);
  return board.size;
}

/** To compare two builds, pass `--against`. */
function writes(
  measure: string,
  scores: number,
  builds: readonly Build[],
  pace: Pace,
): Promise<Comparison> {
  const players = playersOf(WRITES, scores);
  const entrants = builds.map(({ name, lib }) => {
    const run = ownCopy(churn);
    return { name, run: () => run(lib, players) };
  });
  return compete({ measure, operations: 2.5 * WRITES, expected: WRITES / 2, entrants }, pace);
}

export const sortedIndex: Suite = {
  name: 'sorted-index',
  subjects: ['ranks', 'writes'],
  async measure(subject, { builds, pace }) {
    if (subject === 'ranks') return reads(builds[0].lib, shorter(pace));
    return [
      await writes('ten scores', 10, builds, pace),
      await writes('distinct scores', 1e9, builds, pace),
    ];
  },
};
