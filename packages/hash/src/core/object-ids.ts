// Gives each object and unregistered symbol a number of its own, and keeps none of them alive.

/** V8 has 21 bits of hash for an object, so a `WeakMap` of millions of them slows thirtyfold. */
const MAX_LISTED = 2 ** 19;

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

/** A constructor that returns its argument makes a subclass put its fields on that argument. */
class Passing {
  constructor(value: object) {
    return value;
  }
}

/** Keeps an id in a private field of someone else's object, where nothing else can see it. */
class Stamp extends Passing {
  #id = lastId;

  static idOf(value: object): number | undefined {
    return #id in value ? value.#id : undefined;
  }
}

export function idOf(value: object): number {
  const mayStamp = lastId >= MAX_LISTED && typeof value !== 'symbol';
  const known = (mayStamp ? Stamp.idOf(value) : undefined) ?? ids.get(value);
  if (known !== undefined) return known;
  lastId++;
  if (!mayStamp || !stamp(value)) ids.set(value, lastId);
  return lastId;
}

/** A stamp changes the object's hidden class, so it is kept for programs that need so many ids. */
function stamp(value: object): boolean {
  try {
    new Stamp(value);
    return true;
  } catch {
    // Some engines put no private field on a frozen object.
    return false;
  }
}
