/** Whether the runtime can tell us when an object has been collected. Some embedded ones cannot. */
export function hasWeakRefs(): boolean {
  return typeof WeakRef === 'function' && typeof FinalizationRegistry === 'function';
}
