// Processes whose updates of one entry collide wait in a first-come, first-served queue. The queue
// only provides fairness: updates stay atomic if it is lost. A place in it is a lease, which
// expires unless it is renewed.
import { SnapshotError } from '../format/snapshot-error';
import type { Store } from './store';
import { ignore, settlesWithin, sleep } from './timing';

/** The shortest lease. A process that dies in the queue delays the others by about this long. */
const LEASE_MS = 1000;
/** The longest pause between two polls of the queue. It must be much shorter than a lease. */
const MAX_PAUSE_MS = 50;
/** The timeout of a queue command is this, plus twice the time that reading the entry took. */
const TIMEOUT_MARGIN_MS = 250;

/**
 * The queue is a Redis hash from each waiter's id to "ticket deadline". This script takes or renews
 * the place of the waiter ARGV[1] for ARGV[2] milliseconds, and returns the number of waiters ahead
 * of it. ARGV[3] is the caller's clock, which is used if an ACL denies TIME.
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
 * Sends the queue commands of one map. On a cluster, a queue may be on a shard that is down while
 * its entry is on one that is up. Updates then continue without the queue.
 */
export class Queues {
  /** How many commands have timed out and are still pending. While any are, no more are sent. */
  private overdue = 0;

  constructor(readonly store: Store) {}

  /**
   * Calls `send` and returns its reply as a number, or `undefined` if the queue is unreachable.
   *
   * @param timeout Resolves to the milliseconds to wait, counted from when it resolves.
   */
  async ask(send: () => Promise<unknown>, timeout: Promise<number>): Promise<number | undefined> {
    if (this.overdue > 0) return undefined;
    const reply = send();
    let hasEnded = false;
    const end = (): boolean => (hasEnded = true);
    const ended = reply.then(end, end);
    const ms = await timeout;
    // The reply has usually arrived together with the entry, and then no timer is needed.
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

/** One process's handle on the queue of one entry. */
export class Queue {
  private id: string | undefined;
  private readonly timeout: Promise<number>;

  /** @param reading A read of the entry that was just sent. Its duration sets the timeout. */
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

  /**
   * Resolves when we are first in the queue. The lease covers several attempts of `workMs` each.
   */
  async awaitTurn(workMs: number): Promise<void> {
    const { queues, name, timeout } = this;
    const lease = `${Math.ceil(LEASE_MS + 4 * workMs)}`;
    const join = (): Promise<unknown> =>
      queues.store.script(JOIN, [name], (this.id ??= crypto.randomUUID()), lease, `${Date.now()}`);
    for (let polls = 0; ; polls++) {
      const ahead = await queues.ask(join, timeout);
      if (ahead === 0) return;
      // If the queue is unreachable, back off for a random time so that the retries do not collide.
      if (ahead === undefined) return sleep(Math.random() * MAX_PAUSE_MS);
      await sleep(Math.min(ahead + (polls >> 2), MAX_PAUSE_MS));
    }
  }

  /** Leaves the queue, if we joined it. If the command fails, the lease expires. */
  leave(): void {
    if (this.id !== undefined) this.queues.store.command('hdel', this.name, this.id).catch(ignore);
  }
}
