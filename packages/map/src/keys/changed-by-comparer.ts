/** The error for user code that wrote to a collection in the middle of a call. */
export function changedByComparer(): TypeError {
  return new TypeError(
    'A comparer changed the collection that was calling it. Keep comparers free of side effects.',
  );
}
