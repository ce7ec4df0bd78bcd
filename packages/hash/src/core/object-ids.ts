// Assigns a unique number to each object and unregistered symbol, without keeping it alive.

/**
 * How many ids are kept in the `WeakMap`. V8's identity hash has 21 bits, so a `WeakMap` of
 * millions of objects is thirty times slower.
 */
const MAX_IN_WEAK_MAP = 2 ** 19;

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

/** Its constructor returns the argument, so a subclass adds its fields to that argument. */
class ReturnsArgument {
  constructor(value: object) {
    return value;
  }
}

/** Stores an id in a private field of a user's object, where no other code can see it. */
class Stamp extends ReturnsArgument {
  #id = lastId;

  static idOf(value: object): number | undefined {
    return #id in value ? value.#id : undefined;
  }
}

export function idOf(value: object): number {
  const mayStamp = lastId >= MAX_IN_WEAK_MAP && typeof value !== 'symbol';
  const known = (mayStamp ? Stamp.idOf(value) : undefined) ?? ids.get(value);
  if (known !== undefined) return known;
  lastId++;
  if (!mayStamp || !stamp(value)) ids.set(value, lastId);
  return lastId;
}

/**
 * Returns false if the field could not be added. Adding it changes the object's hidden class, so it
 * is done only after the `WeakMap` is full.
 */
function stamp(value: object): boolean {
  try {
    new Stamp(value);
    return true;
  } catch {
    // Some engines do not allow adding a private field to a frozen object.
    return false;
  }
}
