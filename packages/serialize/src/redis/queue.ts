// Processes that collide on an entry take turns, in the order in which they asked. The queue only
// brings fairness: updates stay atomic if it is lost, and a place expires unless it is renewed.
import { SnapshotError } from '../format/error';
import type { Store } from './store';
import { ignore, settlesWithin, sleep } from './timing';

/** The least time for which a place is held. A process that dies delays the others by this much. */
const LEASE_MS = 1000;
/** The longest pause between two looks at the queue. It must be well within a lease. */
const MAX_PAUSE_MS = 50;
/** How much longer than the entry's own server the queue's server may take to answer. */
const TIMEOUT_MARGIN_MS = 250;

/**
 * A hash from each waiter's id to "ticket deadline". This takes or renews the place of ARGV[1] for
 * ARGV[2] milliseconds, and gives the number of waiters ahead of it. ARGV[3] is the caller's clock,
 * which serves where an ACL denies TIME.
 */
const JOIN = `local time = redis.pcall('TIME')
local now = time.err and tonumber(ARGV[3]) or time[1] * 1000 + math.floor(time[2] / 1000)
local places, tickets, last, own = redis.call('HGETALL', KEYS[1]), {}, 0, nil
for i = 1, #places, 2 do
  local ticket, deadline = string.match(places[i + 1], '^(%d+) (%d+)$')
  if not ticket then return redis.error_reply('WRONGTYPE not the queue of a RedisMap') end
  ticket = tonumber(ticket)
  if places[i] == ARGV[1] then own = ticket
  elseif tonumber(deadline) < now then redis.call('HDEL', KEYS[1], places[i])
  else tickets[#tickets + 1] = ticket; last = math.max(last, ticket) end
end
own = own or last + 1
redis.call('HSET', KEYS[1], ARGV[1], string.format('%d %d', own, now + ARGV[2]))
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[2]) then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
local ahead = 0
for _, ticket in ipairs(tickets) do if ticket < own then ahead = ahead + 1 end end
return ahead`;

/**
 * Asks the queues of one map. On a cluster, a queue may lie on a shard that is down while its entry
 * does not. Updates then go on without the queue.
 */
export class Queues {
  /** How many commands have outlasted their patience and still wait. Meanwhile no more are sent. */
  private overdue = 0;

  constructor(readonly store: Store) {}

  /**
   * The number that `send` gives, or `undefined` if the queue is out of reach.
   *
   * @param patience Gives the milliseconds to wait, which count from the time that it resolves.
   */
  async ask(send: () => Promise<unknown>, timeout: Promise<number>): Promise<number | undefined> {
    if (this.overdue > 0) return undefined;
    const reply = send();
    let hasEnded = false;
    const end = (): boolean => (hasEnded = true);
    const ended = reply.then(end, end);
    const ms = await timeout;
    // The reply has usually come with the entry's, and then needs no timer.
    if (!hasEnded && !(await settlesWithin(ended, ms))) {
      this.overdue++;
      void ended.then(() => this.overdue--);
      return undefined;
    }
    try {
      return Number(await reply);
    } catch (error) {
      if (error instanceof SnapshotError) throw error;
      return undefined;
    }
  }
}

/** One process's dealings with the queue of one entry. */
export class Queue {
  private id: string | undefined;
  private readonly timeout: Promise<number>;

  /** @param reading A read of the entry that has just been sent. It shows how long an answer takes. */
  constructor(
    private readonly queues: Queues,
    private readonly name: string,
    reading: Promise<unknown>,
  ) {
    const start = performance.now();
    const timeout = (): number => TIMEOUT_MARGIN_MS + 2 * (performance.now() - start);
    this.timeout = reading.then(timeout, timeout);
  }

  async hasWaiters(): Promise<boolean> {
    const { queues, name, timeout } = this;
    return (await queues.ask(() => queues.store.command('exists', name), timeout)) === 1;
  }

  /** Resolves when it is our turn. The turn lasts several times `workMs`. */
  async awaitTurn(workMs: number): Promise<void> {
    const { queues, name, timeout } = this;
    const lease = `${Math.ceil(LEASE_MS + 4 * workMs)}`;
    const join = (): Promise<unknown> =>
      queues.store.script(JOIN, [name], (this.id ??= crypto.randomUUID()), lease, `${Date.now()}`);
    for (let polls = 0; ; polls++) {
      const ahead = await queues.ask(join, timeout);
      if (ahead === 0) return;
      // With no queue, a random pause parts the processes that collided.
      if (ahead === undefined) return sleep(Math.random() * MAX_PAUSE_MS);
      await sleep(Math.min(ahead + (polls >> 2), MAX_PAUSE_MS));
    }
  }

  /** Gives up our place, if we took one. Should that fail, the place expires. */
  leave(): void {
    if (this.id !== undefined) this.queues.store.command('hdel', this.name, this.id).catch(ignore);
  }
}
