// Scripts go whole, by EVAL. They are short, and a server that has restarted or taken over a slot
// would refuse a digest, so that the second try would overtake later commands.
import { messageOf, SnapshotError } from '../format/error';
import type { Argument, Connection } from './clients/connection';
import { foreign, MAGIC, quoted } from './envelope';

/** The bytes of a Redis key, or null if there is no such key. */
export type Held = Uint8Array | null;

/** What `remove` found under a name. */
export const ABSENT = 0;
export const REMOVED = 1;
export const FOREIGN = 2;

function removeScript(): string {
  return `local found = {}
for i, key in ipairs(KEYS) do
  local kind = redis.call('TYPE', key).ok
  if kind == 'none' then found[i] = ${ABSENT}
  elseif kind == 'string' and redis.call('GETRANGE', key, 0, 2) == '\\${MAGIC.join('\\')}' then
    redis.call('DEL', key)
    found[i] = ${REMOVED}
  else found[i] = ${FOREIGN} end
end
return found`;
}

/** Its arguments are the old bytes or '', the new bytes, and the time to live of a new entry or ''. */
const SWAP = `local held = redis.call('GET', KEYS[1])
if held == ARGV[2] then return 1 end
if held == '' or (held or '') ~= ARGV[1] then return 0 end
if held or ARGV[3] == '' then redis.call('SET', KEYS[1], ARGV[2], 'KEEPTTL')
else redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3]) end
return 1`;

/** Passes on the client's error, unless it says that the key `name` is of another type. */
function refuse(name: string, cause: unknown): never {
  throw /^(ERR .*)?WRONGTYPE /.test(messageOf(cause)) ? foreign(name, { cause }) : cause;
}

/** Bytes by name, on one server or a cluster. */
export class Store {
  private readonly removal = removeScript();

  constructor(private readonly connection: Connection) {}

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

  read(name: string): Promise<Held> {
    return (this.command('get', name) as Promise<Held>).catch((error: unknown) =>
      refuse(name, error),
    );
  }

  async readAll(names: readonly string[]): Promise<Held[]> {
    const { connection } = this;
    if (names.length === 0) return [];
    if (!connection.isCluster) {
      const keys = this.keys(names);
      const held = (await connection.send(keys[0], 'mget', keys)) as Held[];
      // MGET calls a key of another type missing, where GET refuses it.
      const missing = keys.filter((_, i) => held[i] === null);
      if (missing.length === 0) return held;
      if (Number(await connection.send(missing[0], 'exists', missing)) === 0) return held;
    }
    return this.each(names, (name) => this.read(name));
  }

  write(name: string, bytes: Uint8Array, ttl: number): Promise<unknown> {
    return ttl === Infinity
      ? this.command('set', name, bytes)
      : this.command('set', name, bytes, 'PX', `${ttl}`);
  }

  async writeAll(entries: ReadonlyMap<string, Uint8Array>, ttl: number): Promise<unknown> {
    const { connection } = this;
    if (connection.isCluster || ttl !== Infinity || entries.size === 0) {
      return this.each([...entries], ([name, bytes]) => this.write(name, bytes, ttl));
    }
    const args: Argument[] = [];
    entries.forEach((bytes, name) => args.push(connection.key(name), bytes));
    return connection.send(args[0] as string, 'mset', args);
  }

  /** Deletes those of `names` that hold an entry, and says what each held. */
  async remove(names: readonly string[]): Promise<number[]> {
    const groups = this.connection.isCluster ? names.map((name) => [name]) : [names];
    const found = await this.each(groups, (group) => this.script(this.removal, group));
    return found.flat().map(Number);
  }

  /**
   * Writes `next` if the key still holds `held`, and says whether it did. `next` must differ from
   * every other write, so that a repeat of this command knows its own work.
   */
  async swap(name: string, held: Held, next: Uint8Array, ttl: number): Promise<boolean> {
    const resends = this.connection.resends();
    const life = ttl === Infinity ? '' : `${ttl}`;
    const reply = await this.script(SWAP, [name], held ?? '', next, life);
    if (Number(reply) === 1) return true;
    if (this.connection.resends() === resends) return false;
    // The first sending may have succeeded and been overwritten, so another try could count twice.
    throw new SnapshotError(
      'changed',
      `The connection dropped during an update of ${quoted(name)}, and the entry has changed since. The update took effect once or not at all: read the entry before you repeat it.`,
    );
  }

  private keys(names: readonly string[]): string[] {
    return names.map((name) => this.connection.key(name));
  }

  /** Sends a command for each item. It fails only once all have ended, so that none lands later. */
  private async each<T, R>(items: readonly T[], send: (item: T) => Promise<R>): Promise<R[]> {
    const replies = this.connection.together(() => items.map(send));
    try {
      return await Promise.all(replies);
    } catch (error) {
      await Promise.allSettled(replies);
      throw error;
    }
  }
}
