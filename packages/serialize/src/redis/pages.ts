// Reads many keys in replies of bounded size. A reply counts against the server's maxmemory until it
// has been sent, so one large reply can make the server evict keys.
import { foreign } from './envelope';
import type { Held, Store } from './store';

/** A page ends with the value that takes it past this many bytes. */
const PAGE_BYTES = 1 << 20;
/** How much of each value a cluster is asked for at first. Longer values take two more round trips. */
const PREVIEW_BYTES = 4096;
/** How many keys the script reads at once. More are faster, but more may be read and then dropped. */
const STEP = 16;

const NO_KEY = -1;
const OTHER_TYPE = -2;

/**
 * Gives the values of the first keys joined together, and the length of each. One string is much
 * quicker for a client to parse than many. MGET calls a key of another type missing, hence EXISTS.
 */
function pageScript(): string {
  return `local values, lengths, total = {}, {}, 0
for first = 1, #KEYS, ${STEP} do
  local some = redis.call('MGET', unpack(KEYS, first, math.min(first + ${STEP - 1}, #KEYS)))
  for j = 1, #some do
    local i, value = first + j - 1, some[j]
    values[i] = value or ''
    if value then lengths[i] = #value; total = total + #value
    else lengths[i] = redis.call('EXISTS', KEYS[i]) == 0 and ${NO_KEY} or ${OTHER_TYPE} end
    if total >= ${PAGE_BYTES} then return {table.concat(values), lengths} end
  end
end
return {table.concat(values), lengths}`;
}

/** The bytes of the first few of `names`, and of at least one. */
async function readJoined(store: Store, names: readonly string[]): Promise<Held[]> {
  const [joined, lengths] = (await store.script(pageScript(), names)) as [Uint8Array, unknown[]];
  const { buffer } = joined;
  let end = joined.byteOffset;
  return lengths.map((given, i) => {
    const length = Number(given);
    if (length === OTHER_TYPE) throw foreign(names[i]);
    return length === NO_KEY ? null : new Uint8Array(buffer, (end += length) - length, length);
  });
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
      () => readJoined(store, some),
      () => readApart(store, some),
    );
    done += page.length;
    // The next page will probably be as long as this one, and names beyond it are sent in vain.
    count = 2 * page.length;
    yield page;
  }
}
