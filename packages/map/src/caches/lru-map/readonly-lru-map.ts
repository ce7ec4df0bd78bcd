import type { ReadonlyHashMap } from '../../base/base-map';
import type { LruMap } from './lru-map';

/** A read-only view of an {@link LruMap}. Its `get` still marks a key as the most recently used. */
export interface ReadonlyLruMap<K, V>
  extends
    ReadonlyHashMap<K, V>,
    Pick<
      LruMap<K, V>,
      'max' | 'maxSize' | 'totalSize' | 'ttl' | 'remainingTtl' | 'peek' | 'mapValues' | 'filter'
    > {}
