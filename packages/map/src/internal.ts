// What @tuplekey/serialize needs from this package. It pins the exact version; this is no public API.
export { type Blueprint, blueprintOf } from './core/collection';
export { checkOptions } from './core/options';
