// Scripts are sent in full with EVAL. They are short, and EVALSHA fails on a server that has
// restarted or taken over a slot. Its retry would then run after commands that were sent later.
import { string } from '@tuplekey/hash';
import type { Untyped } from '@tuplekey/hash/internal';
import { Loads } from '@tuplekey/map/internal';
import { messageOf, SnapshotError } from '../format/snapshot-error';
import type { Argument, Connection } from './clients/connection';
import { foreign, MAGIC, quoted } from './envelope';
import { ignore } from './timing';

/** The bytes of a Redis key, or null if there is no such key. */
export type StoredBytes = Uint8Array | null;

/** What `inspect` or `remove` found under a name. */
const ABSENT = 0;
export const ENTRY = 1;
export const FOREIGN = 2;

/** A script that deletes the entries among KEYS, and returns ABSENT, ENTRY or FOREIGN per key. */
function removalScript(): string {
  return `local found = {}
for i, key in ipairs(KEYS) do
  local kind = redis.call('TYPE', key).ok
  if kind == 'none' then found[i] = ${ABSENT}
  elseif kind == 'string' and redis.call('GETRANGE', key, 0, 2) == '\\${MAGIC.join('\\')}' then
    redis.call('DEL', key)
    found[i] = ${ENTRY}
  else found[i] = ${FOREIGN} end
end
return found`;
}

/** A script that returns the type of each key. */
const TYPES = `local types = {}
for i, key in ipairs(KEYS) do types[i] = redis.call('TYPE', key).ok end
return table.concat(types, ' ')`;

/** The replies of a server on which this user may not run scripts, or not on these keys. */
const NO_SCRIPTS = /^(NOPERM|ERR unknown command)/;

const SWAP_LOST = 0;
const SWAP_DONE = 1;

/**
 * A compare-and-swap script. Its arguments are the expected bytes ('' for no entry), the new bytes,
 * the ttl ('' for none), 'keep' if an existing entry keeps its expiry instead, and a fifth argument
 * if the client is sending the command again. It returns SWAP_DONE, SWAP_LOST, or 2 if the outcome
 * of the first attempt is unknown.
 *
 * A repeated command writes only if the expected bytes came from another update. Those bytes are
 * unique, because their payload ends in a random nonce: it starts at byte 9 with 147, an array of
 * three. Any other expected state, such as no entry, could have recurred after the first attempt
 * took effect.
 */
const SWAP = `local held = redis.call('GET', KEYS[1])
if held == ARGV[2] then return 1 end
local isSame = held ~= '' and (held or '') == ARGV[1]
if ARGV[5] and not (isSame and ARGV[1]:byte(9) == 147) then return 2 end
if not isSame then return 0 end
if held and ARGV[4] == 'keep' then redis.call('SET', KEYS[1], ARGV[2], 'KEEPTTL')
elseif ARGV[3] == '' then redis.call('SET', KEYS[1], ARGV[2])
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
  /** The running loads, by name. Sending a write or a deletion cancels those of its entry. */
  readonly loads = new Loads<string>(string as Untyped);
  private readonly removal = removalScript();
  /** False once the server has refused a script that only reads. */
  private readsByScript = true;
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
    this.cancelLoad(name);
    return this.command('set', name, bytes, ...expiry(ttl));
  }

  cancelLoad(name: string): void {
    this.loads.invalidate(this.loads.find(name));
  }

  /** Writes `bytes` if the key is absent. Returns the bytes that the key then holds. */
  async add(name: string, bytes: Uint8Array, ttl: number): Promise<Uint8Array> {
    return ((await this.script(ADD, [name], bytes, ...expiry(ttl))) as StoredBytes) ?? bytes;
  }

  writeAll(entries: ReadonlyMap<string, Uint8Array>, ttl: number): Promise<unknown> {
    const { connection } = this;
    for (const name of entries.keys()) this.cancelLoad(name);
    const keyByKey = (): Promise<unknown> =>
      this.each([...entries], ([name, bytes]) => this.write(name, bytes, ttl));
    if (ttl !== Infinity || entries.size === 0) return keyByKey();
    return this.bulk(() => {
      const args: Argument[] = [];
      entries.forEach((bytes, name) => args.push(connection.key(name), bytes));
      return connection.send(args[0] as string, 'mset', args);
    }, keyByKey);
  }

  /**
   * Returns ABSENT, ENTRY or FOREIGN for each of `names`, by its type alone. Reading any byte of a
   * string would reset its idle time, by which the server chooses what to evict.
   */
  async inspect(names: readonly string[]): Promise<number[]> {
    const types = await this.bulkRead(
      async () => String(await this.script(TYPES, names)).split(' '),
      async () => (await this.each(names, (name) => this.command('type', name))).map(String),
    );
    return types.map((type) => (type === 'none' ? ABSENT : type === 'string' ? ENTRY : FOREIGN));
  }

  /** Deletes the entries among `names`. Returns ABSENT, ENTRY or FOREIGN for each. */
  async remove(names: readonly string[]): Promise<number[]> {
    for (const name of names) this.cancelLoad(name);
    const ask = (group: readonly string[]): Promise<unknown> => this.script(this.removal, group);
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
  async swap(
    name: string,
    expected: StoredBytes,
    next: Uint8Array,
    ttl: number,
    keepsTtl: boolean,
  ): Promise<boolean> {
    this.cancelLoad(name);
    const key = this.connection.key(name);
    const args = [
      SWAP,
      '1',
      key,
      expected ?? '',
      next,
      ttl === Infinity ? '' : `${ttl}`,
      keepsTtl ? 'keep' : '',
    ];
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
  private async bulk<R>(singleCommand: () => Promise<R>, keyByKey: () => Promise<R>): Promise<R> {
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

  /** As `bulk`, for a script that only reads. A user who may not run it reads key by key. */
  async bulkRead<R>(script: () => Promise<R>, keyByKey: () => Promise<R>): Promise<R> {
    if (!this.readsByScript) return keyByKey();
    try {
      return await this.bulk(script, keyByKey);
    } catch (error) {
      if (this.hasSlots || !NO_SCRIPTS.test(messageOf(error))) throw error;
      const result = await keyByKey();
      this.readsByScript = false;
      return result;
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
