import { show } from '@tuplekey/hash/internal';

/** An argument of a command. Both clients take bytes only as a `Buffer`. */
export type Argument = string | Uint8Array;

/** Sends a command that names no key to one server. */
export type Server = (command: string, ...args: string[]) => Promise<unknown>;

/**
 * A common interface to the packages redis and ioredis. Stored values come back as bytes. Replies
 * to commands such as `INFO` may be bytes or text.
 */
export interface Connection {
  readonly isCluster: boolean;
  /** What the client's own commands put in front of every key. */
  readonly keyPrefix: string;
  /** Returns the command argument for a key. Either this method or the client adds `keyPrefix`. */
  key(name: string): string;
  /** The most commands that the client allows to be pending on one connection. */
  readonly capacity: number;
  /** Sends a command to the primary that holds `key`, which is also among its arguments. */
  send(key: string, command: string, args: Argument[]): Promise<unknown>;
  /**
   * Sends `EVAL`. If the client resends the command because an attempt got no reply, the repeat has
   * one more argument, which tells the script that it may already have run.
   */
  evalMarkingRepeats(key: string, args: Argument[]): Promise<unknown>;
  /** Runs `issue`, and batches the commands that it sends into few socket writes. */
  together<T>(issue: () => T): T;
  /** The primaries that the client knows of. */
  servers(): Promise<Server[]>;
  /** Whether the client has been closed, or has given up connecting. */
  isClosed(): boolean;
}

interface BufferClass {
  from(text: string): Uint8Array;
  allocUnsafe(length: number): Uint8Array;
}

/** Returns the global `Buffer`, which exists on every runtime that the clients support. */
export function bufferClass(): BufferClass {
  return (globalThis as unknown as { Buffer: BufferClass }).Buffer;
}

export function prefixText(keyPrefix: Argument | undefined): string {
  const text = String(keyPrefix ?? '');
  if (!/[\ufffd\p{Surrogate}]/u.test(text)) return text;
  throw new TypeError(`The client's keyPrefix must be UTF-8 text, got ${show(keyPrefix)}.`);
}
