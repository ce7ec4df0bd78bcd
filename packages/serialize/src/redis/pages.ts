// Reads many keys in replies of bounded size. A reply counts against the server's maxmemory until it
// has been sent, so one large reply can make the server evict keys.
import { foreign } from './envelope';
import type { Held, Store } from './store';

/** A page ends with the value that takes it past this many bytes. */
const PAGE_BYTES = 1 << 20;
/** How much of each value a cluster is asked for at first. Longer values take two more round trips. */
const PREVIEW_BYTES = 4096;
/** How many keys the script reads at once. More are faster, but more may be read and then dropped. */
const STEP = 32;

/** The MessagePack type bytes that the script's reply can hold, besides those of short strings. */
const FALSE = 0xc2;
const TRUE = 0xc3;
const STR_8 = 0xd9;
const ARRAY_16 = 0xdc;

/**
 * Gives the values of the first keys as MessagePack arrays, which are quicker to send and to parse
 * than many strings. No key is false, and a key of another type, which MGET calls missing, is true.
 */
function pageScript(): string {
  return `local packs, total = {}, 0
for first = 1, #KEYS, ${STEP} do
  local some = redis.call('MGET', unpack(KEYS, first, math.min(first + ${STEP - 1}, #KEYS)))
  for j = 1, #some do
    local value = some[j]
    if value then total = total + #value else some[j] = redis.call('EXISTS', KEYS[first + j - 1]) == 1 end
    if total >= ${PAGE_BYTES} then
      packs[#packs + 1] = cmsgpack.pack({unpack(some, 1, j)})
      return packs
    end
  end
  packs[#packs + 1] = cmsgpack.pack(some)
end
return packs`;
}

/** The bytes of the first few of `names`, and of at least one. */
async function readPacked(store: Store, names: readonly string[]): Promise<Held[]> {
  const held: Held[] = [];
  for (const pack of (await store.script(pageScript(), names)) as Uint8Array[]) {
    const { buffer, byteOffset } = pack;
    // Read here, because a MessagePack decoder would take the strings for UTF-8.
    for (let at = pack[0] === ARRAY_16 ? 3 : 1; at < pack.length;) {
      const type = pack[at++];
      if (type === TRUE) throw foreign(names[held.length]);
      if (type === FALSE) {
        held.push(null);
        continue;
      }
      // A short string has its length in the type byte, and a longer one in the next 1, 2 or 4.
      let length = type < STR_8 ? type & 0x1f : 0;
      const start = type < STR_8 ? at : at + (1 << (type - STR_8));
      while (at < start) length = length * 256 + pack[at++];
      held.push(new Uint8Array(buffer, byteOffset + start, length));
      at += length;
    }
  }
  return held;
}

/** The same where no command may name two keys. */
async function readApart(store: Store, names: readonly string[]): Promise<Held[]> {
  const last = `${PREVIEW_BYTES - 1}`;
  const preview = (name: string): Promise<unknown> =>
    store.stringCommand('getrange', name, '0', last);
  const held = (await store.each(names, preview)) as Held[];
  // A full preview may be cut short, and an empty one is either no key or foreign data.
  const unsure = [...held.keys()].filter((i) => held[i]!.length % PREVIEW_BYTES === 0);
  if (unsure.length === 0) return held;

  const long = unsure.filter((i) => held[i]!.length > 0);
  const lengths = await store.each(long, (i) => store.stringCommand('strlen', names[i]));
  let total = 0;
  const lastLong = long.find((_, j) => (total += Number(lengths[j])) >= PAGE_BYTES);
  if (lastLong !== undefined) held.length = lastLong + 1;
  const wanted = unsure.filter((i) => i < held.length);
  const values = await store.each(wanted, (i) => store.read(names[i]));
  wanted.forEach((i, j) => (held[i] = values[j]));
  return held;
}

/** The bytes of each of `names` in order, a page at a time. */
export async function* readPages(
  store: Store,
  names: readonly string[],
): AsyncGenerator<Held[], void> {
  for (let done = 0, count = names.length; done < names.length;) {
    const some = names.slice(done, done + count);
    const page = await store.bulk(
      () => readPacked(store, some),
      () => readApart(store, some),
    );
    done += page.length;
    // The next page will probably be as long as this one, and names beyond it are sent in vain.
    count = 2 * page.length;
    yield page;
  }
}
