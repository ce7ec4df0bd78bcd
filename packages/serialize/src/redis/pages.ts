// Reads many keys in replies of bounded size, called pages. A reply counts against the server's
// maxmemory until it has been sent, so one large reply can make the server evict keys.
import { ARRAY_16, FALSE, STR_8, TRUE } from '../format/type-bytes';
import { foreign } from './envelope';
import type { StoredBytes, Store } from './store';

/** A page ends with the value that takes it past this many bytes. */
const PAGE_BYTES = 1 << 20;
/**
 * On a cluster, how much of each value is fetched first. Longer values take two more round trips.
 */
const PREVIEW_BYTES = 4096;
/** Keys per MGET in the script. More is faster, but more values may be read and then discarded. */
const STEP = 32;

/**
 * A script that returns the values of KEYS until a page is full. It packs them as MessagePack
 * arrays, which are faster to send and parse than many strings. A missing key is packed as false. A
 * key of another type, which MGET also reports as missing, is packed as true.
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

/** Reads one page with one script: the values of a prefix of `names`, at least one. */
async function readPacked(store: Store, names: readonly string[]): Promise<StoredBytes[]> {
  const found: StoredBytes[] = [];
  for (const pack of (await store.script(pageScript(), names)) as Uint8Array[]) {
    const { buffer, byteOffset } = pack;
    // Parsed here, because a MessagePack decoder would decode the binary strings as UTF-8.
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

/** Like `readPacked`, for a cluster, or for a user who may not run scripts. */
async function readKeyByKey(store: Store, names: readonly string[]): Promise<StoredBytes[]> {
  const last = `${PREVIEW_BYTES - 1}`;
  const preview = (name: string): Promise<unknown> =>
    store.stringCommand('getrange', name, '0', last);
  const found = (await store.each(names, preview)) as StoredBytes[];
  // A full preview may be truncated, and an empty one means either no key or foreign data.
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

/** Yields the bytes of each of `names` in order, one page at a time. */
export async function* readPages(
  store: Store,
  names: readonly string[],
): AsyncGenerator<StoredBytes[], void> {
  for (let done = 0, count = names.length; done < names.length;) {
    const some = names.slice(done, done + count);
    const page = await store.bulkRead(
      () => readPacked(store, some),
      () => readKeyByKey(store, some),
    );
    done += page.length;
    // The next page will probably be as long as this one, so sending many more names would be
    // wasted.
    count = 2 * page.length;
    yield page;
  }
}
