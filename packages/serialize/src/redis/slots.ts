// How a cluster divides keys among its nodes.

const SLOTS = 16384;

/** What one node says of the cluster. */
export interface View {
  readonly id: string;
  /** The node's own epoch and slots, as a text that changes when a slot comes or goes. */
  readonly share: string;
  /** Whether a slot is on its way to or from this node. */
  readonly isMoving: boolean;
  /** For each node that may hold keys, one slot that leads to it. */
  readonly holders: ReadonlyMap<string, number>;
}

/** Reads the reply to `CLUSTER NODES`. */
export function viewOf(reply: string): View {
  const holders = new Map<string, number>();
  let own = { id: '', share: '', isMoving: false };
  for (const line of reply.trim().split('\n')) {
    const [id, , flags, , , , epoch, , ...slots] = line.trim().split(' ');
    if (/^\d/.test(slots[0] ?? '')) holders.set(id, parseInt(slots[0], 10));
    if (!flags.split(',').includes('myself')) continue;
    const share = [id, epoch, ...slots].join(' ');
    own = { id, share, isMoving: share.includes('[') };
    for (const [, slot, target] of share.matchAll(/\[(\d+)->-(\w+)\]/g)) {
      if (!holders.has(target)) holders.set(target, Number(slot));
    }
  }
  return { ...own, holders };
}

/** The slot of ASCII text, by the CRC-16 of XMODEM. */
function slotOf(text: string): number {
  let crc = 0;
  for (let i = 0; i < text.length; i++) {
    crc ^= text.charCodeAt(i) << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc % SLOTS;
}

/** A hash tag that puts a key in `slot`. Each slot has one below 110,000. */
export function tagFor(slot: number): string {
  let tag = 0;
  while (slotOf(`${tag}`) !== slot) tag++;
  return `{${tag}}`;
}
