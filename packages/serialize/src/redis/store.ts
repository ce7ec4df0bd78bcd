// Scripts are sent in full with EVAL. They are short, and EVALSHA fails on a server that has
// restarted or taken over a slot. Its retry would then run after commands that were sent later.
import { messageOf, SnapshotError } from '../format/snapshot-error';
import type { Argument, Connection } from './clients/connection';
import { foreign, MAGIC, quoted } from './envelope';
import { ignore } from './timing';

/** The bytes of a Redis key, or null if there is no such key. */
export type StoredBytes = Uint8Array | null;

/** What `inspect` does with an entry. */
export type Action = 'keep' | 'remove';

/** What `inspect` found under a name. */
const ABSENT = 0;
export const ENTRY = 1;
export const FOREIGN = 2;

/**
 * A script that returns ABSENT, ENTRY or FOREIGN per key. ARGV[1] = 'remove' deletes the entries.
 */
function inspectScript(): string {
  return `local found = {}
for i, key in ipairs(KEYS) do
  local kind = redis.call('TYPE', key).ok
  if kind == 'none' then found[i] = ${ABSENT}
  elseif kind == 'string' and redis.call('GETRANGE', key, 0, 2) == '\\${MAGIC.join('\\')}' then
    if ARGV[1] == 'remove' then redis.call('DEL', key) end
    found[i] = ${ENTRY}
  else found[i] = ${FOREIGN} end
end
return found`;
}

const SWAP_LOST = 0;
const SWAP_DONE = 1;

/**
 * A compare-and-swap script. Its arguments are the expected bytes ('' for no entry), the new bytes,
 * the ttl of a new entry ('' for none), and a fourth argument if the client is sending the command
 * again. It returns SWAP_DONE, SWAP_LOST, or 2 if the outcome of the first attempt is unknown.
 *
 * A repeated command writes only if the expected bytes came from another update. Those bytes are
 * unique, because their payload ends in a random nonce: it starts at byte 9 with 147, an array of
 * three. Any other expected state, such as no entry, could have recurred after the first attempt
 * took effect.
 */
const SWAP = `local held = redis.call('GET', KEYS[1])
if held == ARGV[2] then return 1 end
local isSame = held ~= '' and (held or '') == ARGV[1]
if ARGV[4] and not (isSame and ARGV[1]:byte(9) == 147) then return 2 end
if not isSame then return 0 end
if held or ARGV[3] == '' then redis.call('SET', KEYS[1], ARGV[2], 'KEEPTTL')
else redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3]) end
return 1`;

/** A script that returns the key's value, or runs SET with ARGV and returns nil if it has none. */
const ADD = `local held = redis.call('GET', KEYS[1])
if not held then redis.call('SET', KEYS[1], unpack(ARGV)) end
return held`;

function expiry(ttl: number): string[] {
  return ttl === Infinity ? [] : ['PX', `${ttl}`];
}

/** Rethrows the client's error, or reports foreign data if the key `name` has the wrong type. */
function refuse(name: string, cause: unknown): never {
  throw /^(ERR .*)?WRONGTYPE /.test(messageOf(cause)) ? foreign(name, { cause }) : cause;
}

/** Reads and writes bytes by Redis name, on one server or a cluster. */
export class Store {
  private readonly inspection = inspectScript();
  /** Whether the server has hash slots, so that each command may name only one key. */
  private hasSlots: boolean;
  /**
   * Resolves when all earlier bulk calls have ended. Only a client with a `capacity` waits for it.
   */
  private earlierBulk: Promise<unknown> = Promise.resolve();

  constructor(private readonly connection: Connection) {
    this.hasSlots = connection.isCluster;
  }

  /** Sends a command whose first argument is the key `name`. */
  command(command: string, name: string, ...args: Argument[]): Promise<unknown> {
    const key = this.connection.key(name);
    return this.connection.send(key, command, [key, ...args]);
  }

  script(text: string, names: readonly string[], ...args: Argument[]): Promise<unknown> {
    const keys = this.keys(names);
    return this.connection
      .send(keys[0], 'eval', [text, `${keys.length}`, ...keys, ...args])
      .catch((error: unknown) => refuse(names[0], error));
  }

  /** As `command`, for a command that reads a string. */
  stringCommand(command: string, name: string, ...args: Argument[]): Promise<unknown> {
    return this.command(command, name, ...args).catch((error: unknown) => refuse(name, error));
  }

  read(name: string): Promise<StoredBytes> {
    return this.stringCommand('get', name) as Promise<StoredBytes>;
  }

  write(name: string, bytes: Uint8Array, ttl: number): Promise<unknown> {
    return this.command('set', name, bytes, ...expiry(ttl));
  }

  /** Writes `bytes` if the key is absent. Returns the bytes that the key then holds. */
  async add(name: string, bytes: Uint8Array, ttl: number): Promise<Uint8Array> {
    return ((await this.script(ADD, [name], bytes, ...expiry(ttl))) as StoredBytes) ?? bytes;
  }

  writeAll(entries: ReadonlyMap<string, Uint8Array>, ttl: number): Promise<unknown> {
    const { connection } = this;
    const keyByKey = (): Promise<unknown> =>
      this.each([...entries], ([name, bytes]) => this.write(name, bytes, ttl));
    if (ttl !== Infinity || entries.size === 0) return keyByKey();
    return this.bulk(() => {
      const args: Argument[] = [];
      entries.forEach((bytes, name) => args.push(connection.key(name), bytes));
      return connection.send(args[0] as string, 'mset', args);
    }, keyByKey);
  }

  /** Returns ABSENT, ENTRY or FOREIGN for each of `names`. 'remove' also deletes the entries. */
  async inspect(names: readonly string[], action: Action): Promise<number[]> {
    const ask = (group: readonly string[]): Promise<unknown> =>
      this.script(this.inspection, group, action);
    const found = await this.bulk(
      () => ask(names),
      async () => (await this.each(names, (name) => ask([name]))).flat(),
    );
    return (found as unknown[]).map(Number);
  }

  /**
   * Writes `next` if the key still holds `expected`, and returns true if it did. `next` must differ
   * from every other write, so that a repeated command can recognize the result of its first
   * attempt.
   */
  async swap(name: string, expected: StoredBytes, next: Uint8Array, ttl: number): Promise<boolean> {
    const key = this.connection.key(name);
    const args = [SWAP, '1', key, expected ?? '', next, ttl === Infinity ? '' : `${ttl}`];
    const reply = await this.connection
      .evalMarkingRepeats(key, args)
      .then(Number, (error: unknown) => refuse(name, error));
    if (reply === SWAP_DONE) return true;
    if (reply === SWAP_LOST) return false;
    // The first attempt may have succeeded and been overwritten, so a retry could apply it twice.
    throw new SnapshotError(
      'changed',
      `The connection dropped during an update of ${quoted(name)}, and the entry does not show that update. It took effect once or not at all: read the entry before you repeat it.`,
    );
  }

  /** Runs `singleCommand` if the server allows a command on many keys, and otherwise `keyByKey`. */
  async bulk<R>(singleCommand: () => Promise<R>, keyByKey: () => Promise<R>): Promise<R> {
    if (this.hasSlots) return keyByKey();
    try {
      return await singleCommand();
    } catch (error) {
      // A plain client is connected to a cluster of one shard. No part of the command has run.
      if (!messageOf(error).startsWith('CROSSSLOT')) throw error;
      this.hasSlots = true;
      return keyByKey();
    }
  }

  /** Sends a command per item. It rejects only after all have ended, so none takes effect later. */
  each<T, R>(items: readonly T[], send: (item: T) => Promise<R>): Promise<R[]> {
    const { capacity } = this.connection;
    if (capacity === Infinity) return this.burst(items, send);
    // Leave capacity for redirections, which send a command twice, and for the client's other
    // users.
    const size = Math.ceil(capacity / 4);
    const replies = this.earlierBulk.then(async () => {
      const all: R[] = [];
      for (let i = 0; i < items.length; i += size) {
        all.push(...(await this.burst(items.slice(i, i + size), send)));
      }
      return all;
    });
    this.earlierBulk = replies.then(ignore, ignore);
    return replies;
  }

  private async burst<T, R>(items: readonly T[], send: (item: T) => Promise<R>): Promise<R[]> {
    const replies = this.connection.together(() => items.map(send));
    try {
      return await Promise.all(replies);
    } catch (error) {
      await Promise.allSettled(replies);
      throw error;
    }
  }

  private keys(names: readonly string[]): string[] {
    return names.map((name) => this.connection.key(name));
  }
}
