import { show } from '@tuplekey/hash/internal';

/** An argument of a command. Both clients take bytes only as a `Buffer`. */
export type Argument = string | Uint8Array;

/** Sends a command that names no key to one server. */
export type Server = (command: string, ...args: string[]) => Promise<unknown>;

/** What the two clients have in common. Strings in replies are bytes, or text from `INFO` and the like. */
export interface Connection {
  readonly isCluster: boolean;
  /** What the client's own commands put in front of every key. */
  readonly keyPrefix: string;
  /** The argument that stands for a key. It gets the `keyPrefix` here or in the client. */
  key(name: string): string;
  /** The most commands that the client lets wait on one connection. */
  readonly capacity: number;
  /** Sends a command to the primary that holds `key`, which is also among its arguments. */
  send(key: string, command: string, args: Argument[]): Promise<unknown>;
  /**
   * Sends `EVAL`. If the client sends the command again after a sending that got no answer, the
   * repeat has one more argument, by which the script knows that it may have run already.
   */
  evalMarkingRepeats(key: string, args: Argument[]): Promise<unknown>;
  /** Runs `issue`, and has the commands that it sends share their packets. */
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

/** Every runtime that the clients run on has this global. */
export function bufferClass(): BufferClass {
  return (globalThis as unknown as { Buffer: BufferClass }).Buffer;
}

export function prefixText(keyPrefix: Argument | undefined): string {
  const text = String(keyPrefix ?? '');
  if (!/[\ufffd\p{Surrogate}]/u.test(text)) return text;
  throw new TypeError(`The client's keyPrefix must be UTF-8 text, got ${show(keyPrefix)}.`);
}
