// Reads many keys in replies of bounded size. A reply counts against the server's maxmemory until it
// has been sent, so one large reply can make the server evict keys.
import { ARRAY_16, FALSE, STR_8, TRUE } from '../format/type-bytes';
import { foreign } from './envelope';
import type { StoredBytes, Store } from './store';

/** A page ends with the value that takes it past this many bytes. */
const PAGE_BYTES = 1 << 20;
/** How much of each value a cluster is asked for at first. Longer values take two more round trips. */
const PREVIEW_BYTES = 4096;
/** How many keys the script reads at once. More are faster, but more may be read and then dropped. */
const STEP = 32;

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
async function readPacked(store: Store, names: readonly string[]): Promise<StoredBytes[]> {
  const found: StoredBytes[] = [];
  for (const pack of (await store.script(pageScript(), names)) as Uint8Array[]) {
    const { buffer, byteOffset } = pack;
    // Read here, because a MessagePack decoder would take the strings for UTF-8.
    for (let at = pack[0] === ARRAY_16 ? 3 : 1; at < pack.length;) {
      const type = pack[at++];
      if (type === TRUE) throw foreign(names[found.length]);
      if (type === FALSE) {
        found.push(null);
        continue;
      }
      // A short string has its length in the type byte, and a longer one in the next 1, 2 or 4.
      let length = type < STR_8 ? type & 0x1f : 0;
      const start = type < STR_8 ? at : at + (1 << (type - STR_8));
      while (at < start) length = length * 256 + pack[at++];
      found.push(new Uint8Array(buffer, byteOffset + start, length));
      at += length;
    }
  }
  return found;
}

/** The same where no command may name two keys. */
async function readKeyByKey(store: Store, names: readonly string[]): Promise<StoredBytes[]> {
  const last = `${PREVIEW_BYTES - 1}`;
  const preview = (name: string): Promise<unknown> =>
    store.stringCommand('getrange', name, '0', last);
  const found = (await store.each(names, preview)) as StoredBytes[];
  // A full preview may be cut short, and an empty one is either no key or foreign data.
  const unsure = [...found.keys()].filter((i) => found[i]!.length % PREVIEW_BYTES === 0);
  if (unsure.length === 0) return found;

  const long = unsure.filter((i) => found[i]!.length > 0);
  const lengths = await store.each(long, (i) => store.stringCommand('strlen', names[i]));
  let total = 0;
  const lastLong = long.find((_, j) => (total += Number(lengths[j])) >= PAGE_BYTES);
  if (lastLong !== undefined) found.length = lastLong + 1;
  const wanted = unsure.filter((i) => i < found.length);
  const values = await store.each(wanted, (i) => store.read(names[i]));
  wanted.forEach((i, j) => (found[i] = values[j]));
  return found;
}

/** The bytes of each of `names` in order, a page at a time. */
export async function* readPages(
  store: Store,
  names: readonly string[],
): AsyncGenerator<StoredBytes[], void> {
  for (let done = 0, count = names.length; done < names.length;) {
    const some = names.slice(done, done + count);
    const page = await store.bulk(
      () => readPacked(store, some),
      () => readKeyByKey(store, some),
    );
    done += page.length;
    // The next page will probably be as long as this one, and names beyond it are sent in vain.
    count = 2 * page.length;
    yield page;
  }
}
