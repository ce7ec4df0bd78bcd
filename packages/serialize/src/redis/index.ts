export type { RedisClient } from './clients';
export type { RedisMapOptions } from './options';
export { RedisMap } from './redis-map';
