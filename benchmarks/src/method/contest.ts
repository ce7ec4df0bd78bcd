// Contenders take turns in short rounds, so that machine noise affects them equally.
import { type Comparison, OURS, type Standing } from '../results';
import { median } from '../statistics';
import { clock } from './clock';

/** A shorter turn is mostly noise, so a small job repeats within its turn. */
const MIN_TURN_MS = 5;
/** A turn this long gains nothing from repeating, or from caches warmed beforehand. */
const LONG_TURN_MS = 50;
/** Long enough for the engine to optimize a contender's loops. */
const WARM_UP_MS = 50;
/** A job with several phases is optimized only after a few runs, which it gets unless it is very slow. */
const WARM_UP_TURNS = 4;
const MAX_WARM_UP_MS = 250;

export interface Entrant<Input = unknown, Output = unknown> {
  readonly name: string;
  /** Makes the input of one call of `run`, outside the clock. */
  prepare?(): Input;
  run(input: Input): Output;
  /** Turns an output into the answer to check, outside the clock. The default is the output. */
  answer?(output: Output): unknown;
}

export interface Pace {
  /** Rounds go on until this much time has passed and `minRounds` are done. */
  readonly ms: number;
  readonly minRounds: number;
  /** A rival that has used this much time skips the remaining rounds. */
  readonly allowanceMs?: number;
}

export interface Contest {
  readonly measure: string;
  /** How many operations one call of `run` does. */
  readonly operations: number;
  /** The right answer. Without one, the entrants must agree with the first. */
  readonly expected?: number | string;
  /** Whether `run` reads a prebuilt collection, which other turns evict from the CPU caches. */
  readonly isReading?: boolean;
  readonly entrants: readonly Entrant[];
}

function repeatsFor(turnMs: number, runMs: number): number {
  return Math.max(1, Math.ceil(turnMs / runMs));
}

/** An entrant and its timings so far. */
class Player {
  /** Milliseconds for one call of `run`, by round. */
  readonly times: number[] = [];
  spentMs = 0;

  constructor(
    readonly entrant: Entrant,
    private readonly isReading: boolean,
    private readonly check: (name: string, answer: unknown) => void,
  ) {}

  /** The last warm-up turn counts as the first round, so a very slow rival needs only one. */
  async warmUp(): Promise<void> {
    let ms = Infinity;
    for (
      let turns = 0;
      this.spentMs < (turns < WARM_UP_TURNS ? MAX_WARM_UP_MS : WARM_UP_MS);
      turns++
    ) {
      ms = await this.turn(repeatsFor(MIN_TURN_MS, ms));
    }
    this.times.push(ms);
  }

  async play(repeats: number): Promise<void> {
    this.times.push(await this.turn(Math.min(repeats, repeatsFor(LONG_TURN_MS, this.times[0]))));
  }

  private async turn(repeats: number): Promise<number> {
    const { entrant } = this;
    const hasLeadIn = this.isReading && this.times[0] < LONG_TURN_MS;
    const leadIn = hasLeadIn ? entrant.prepare?.() : undefined;
    const inputs = Array.from({ length: repeats }, () => entrant.prepare?.());
    // Two scavenges move the inputs out of the young generation, so that collecting them is not timed.
    gc!({ type: 'minor' });
    gc!({ type: 'minor' });
    if (hasLeadIn) entrant.run(leadIn);
    let output: unknown;
    const ms = await clock(() => {
      for (const input of inputs) output = entrant.run(input);
    });
    this.check(entrant.name, entrant.answer ? entrant.answer(output) : output);
    this.spentMs += ms;
    return ms / repeats;
  }
}

/**
 * Rotates the order to vary who goes first, and reverses it to vary whose garbage each inherits.
 */
function inOrderOf(round: number, players: readonly Player[]): Player[] {
  const rotated = players.map((_, i) => players[(i + (round >> 1)) % players.length]);
  return round % 2 === 0 ? rotated : rotated.reverse();
}

export async function compete(contest: Contest, pace: Pace): Promise<Comparison> {
  const { measure, operations, entrants, isReading = false } = contest;
  let expected: unknown = contest.expected;
  function check(name: string, answer: unknown): void {
    expected ??= answer;
    if (answer === undefined || answer !== expected) {
      throw new Error(`${measure}: ${name} answered ${answer}, not ${expected}.`);
    }
  }
  const players = entrants.map((entrant) => new Player(entrant, isReading, check));
  const ours = players.find(({ entrant }) => entrant.name === OURS)!;
  for (const player of players) await player.warmUp();

  // A repeated pass has warmer caches, so every entrant repeats as often as the fastest must.
  const repeats = repeatsFor(MIN_TURN_MS, Math.min(...players.map(({ times }) => times[0])));
  const end = performance.now() + pace.ms;
  for (let round = 1; round < pace.minRounds || performance.now() < end; round++) {
    const active = players.filter(
      (player) => player === ours || player.spentMs < (pace.allowanceMs ?? Infinity),
    );
    if (active.length === 1) break;
    for (const player of inOrderOf(round, active)) await player.play(repeats);
  }

  const standings = players.map(({ entrant, times }): [string, Standing] => [
    entrant.name,
    {
      cost: (median(times) * 1e6) / operations,
      ratio: median(times.map((ms, round) => ms / ours.times[round])),
    },
  ]);
  return { measure, unit: 'ns', standings: Object.fromEntries(standings) };
}
