// How Redis Cluster assigns keys to hash slots, and hash slots to nodes.
import { bufferClass } from './clients/connection';

export const SLOTS = 16384;

/** One node's report that the node `holder` may have keys in the slots `first` to `last`. */
export interface Claim {
  readonly holder: string;
  readonly first: number;
  readonly last: number;
  /** Whether the slot is migrating to `holder`, which does not own it yet. */
  readonly isArriving: boolean;
}

/** One node's view of the cluster. */
export interface View {
  readonly id: string;
  /** The node's configuration epoch, which rises when it takes slots over from another node. */
  readonly epoch: string;
  readonly claims: readonly Claim[];
}

/** Reads the reply to `CLUSTER NODES`. */
export function viewOf(reply: string): View {
  const claims: Claim[] = [];
  let own = { id: '', epoch: '' };
  for (const line of reply.trim().split('\n')) {
    const [id, , flags, , , , epoch, , ...ranges] = line.trim().split(' ');
    if (flags.split(',').includes('myself')) own = { id, epoch };
    for (const range of ranges) {
      // "[7->-id]" means that slot 7 is migrating to node id, and "[7-<-id]" that it is coming from
      // it.
      const move = /^\[(\d+)-([<>])-(\w+)\]$/.exec(range);
      const [first, last = first] = (move ? [move[1]] : range.split('-')).map(Number);
      claims.push({ holder: move?.[2] === '>' ? move[3] : id, first, last, isArriving: !!move });
    }
  }
  return { ...own, claims };
}

/** Returns the hash tag: the text inside the first braces, which a cluster hashes for the key. */
export function hashTagOf(key: string): string | undefined {
  return /^[^{]*\{([^}]+)\}/.exec(key)?.[1];
}

/** The slot of a Redis key, by the CRC-16 of XMODEM. */
export function slotOf(key: string): number {
  let crc = 0;
  for (const byte of bufferClass().from(hashTagOf(key) ?? key)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc % SLOTS;
}

/**
 * Returns a suffix such that `start + suffix` hashes to `slot`. If `start` has a hash tag, the tag
 * must hash to `slot`, or this never returns.
 */
export function suffixFor(start: string, slot: number): string {
  let suffix = 0;
  while (slotOf(`${start}${suffix}`) !== slot) suffix++;
  return `${suffix}`;
}
