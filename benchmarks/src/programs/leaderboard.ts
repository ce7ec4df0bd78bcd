import { randomInts, times } from '../keys/random';
import type { Program } from './program';

interface Player {
  readonly id: number;
  readonly score: number;
}

/** Each game gives points to a player. The answer sums the ten best scores after every 100th game. */
export const leaderboard: Program<readonly [id: number, points: number][]> = {
  about: 'Keep 20,000 players ranked in a `MultiIndex`, against a sorted array',
  input() {
    const random = randomInts(9);
    return times(50_000, () => [random(20_000), 1 + random(1000)]);
  },

  withTuplekey: (games, { MultiIndex }) => {
    const players = new MultiIndex({
      id: { key: (player: Player) => player.id, unique: true },
      score: { key: (player: Player) => -player.score, sorted: true },
    });
    let sum = 0;
    games.forEach(([id, points], game) => {
      const old = players.by.id.get(id);
      if (old) players.replace(old, { id, score: old.score + points });
      else players.add({ id, score: points });
      if (game % 100 > 0) return;
      let left = 10;
      for (const { score } of players.by.score.range()) {
        if (left-- === 0) break;
        sum += score;
      }
    });
    return sum;
  },

  withStrings: (games) => {
    const byId = new Map<number, Player>();
    const ranked: Player[] = [];
    const rankOf = ({ id, score }: Player): number => {
      let [low, high] = [0, ranked.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((score - ranked[middle].score || ranked[middle].id - id) < 0) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    let sum = 0;
    games.forEach(([id, points], game) => {
      const old = byId.get(id);
      if (old) ranked.splice(rankOf(old), 1);
      const player = { id, score: (old?.score ?? 0) + points };
      byId.set(id, player);
      ranked.splice(rankOf(player), 0, player);
      if (game % 100 === 0) for (const { score } of ranked.slice(0, 10)) sum += score;
    });
    return sum;
  },
};
