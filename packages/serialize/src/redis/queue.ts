// Processes that collide on an entry take turns, in the order in which they asked. The queue only
// brings fairness: updates stay atomic if it is lost, and a place expires unless it is renewed.
import type { Store } from './store';

/** The least time for which a place is held. A process that dies delays the others by this much. */
const LEASE_MS = 1000;
/** The longest pause between two looks at the queue. It must be well within a lease. */
const MAX_PAUSE_MS = 50;

/**
 * A hash from each waiter's id to "ticket deadline". This takes or renews the place of ARGV[1] for
 * ARGV[2] milliseconds, and gives the number of waiters ahead of it.
 */
const JOIN = `local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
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

/** One process's dealings with the queue of one entry. */
export class Queue {
  private id: string | undefined;

  constructor(
    private readonly store: Store,
    private readonly name: string,
  ) {}

  async hasWaiters(): Promise<boolean> {
    return Number(await this.store.command('exists', this.name)) > 0;
  }

  /** Resolves when it is our turn. The turn lasts several times `workMs`. */
  async awaitTurn(workMs: number): Promise<void> {
    const id = (this.id ??= crypto.randomUUID());
    const lease = `${Math.ceil(LEASE_MS + 4 * workMs)}`;
    for (let looks = 0; ; looks++) {
      const ahead = Number(await this.store.script(JOIN, [this.name], id, lease));
      if (ahead === 0) return;
      const pause = Math.min(ahead + (looks >> 2), MAX_PAUSE_MS);
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }

  /** Gives up our place, if we took one. Should that fail, the place expires. */
  leave(): void {
    if (this.id !== undefined) this.store.command('hdel', this.name, this.id).catch(() => {});
  }
}
