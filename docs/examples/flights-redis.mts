// Totals 20,000 U.S. flights by route in Redis, asks about them, and deletes them again.
// Data: U.S. Bureau of Transportation Statistics, via the npm package vega-datasets.
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createClient, createCluster } from 'redis';
import { caseInsensitive, tuple } from 'tuplekey';
import { RedisMap } from 'tuplekey/redis';

type Flight = { delay: number; origin: string; destination: string };
type Totals = { flights: number; delay: number };

const [url, mode] = process.argv.slice(2);
if (url === undefined) throw new Error('Usage: flights-redis.mts redis://HOST:PORT [--cluster]');
const client =
  mode === '--cluster' ? createCluster({ rootNodes: [{ url }] }) : createClient({ url });
await client.connect();

const routes = new RedisMap<[string, string], Totals>(client, {
  // Processes that are to share a map give it one name. This run uses a unique name.
  name: `flights-${randomUUID()}`,
  comparer: tuple(caseInsensitive, caseInsensitive),
  ttl: 600_000,
});

const file = new URL('../data/flights-20k.json', import.meta.resolve('vega-datasets'));
const waiting: Flight[] = JSON.parse(await readFile(file, 'utf8'));

// Any number of these may run at once, here or in other processes, and no flight is lost.
async function work(): Promise<void> {
  for (let flight; (flight = waiting.pop());) {
    const { origin, destination, delay } = flight;
    await routes.update([origin, destination], (old = { flights: 0, delay: 0 }) => ({
      flights: old.flights + 1,
      delay: old.delay + delay,
    }));
  }
}
await Promise.all(Array.from({ length: 200 }, work));

async function flightsFrom(...prefix: [origin?: string]): Promise<number> {
  let count = 0;
  for await (const [, { flights }] of routes.entries(prefix)) count += flights;
  return count;
}

console.log(`${await flightsFrom()} flights, ${await flightsFrom('sfo')} of them from SFO.`);
console.log(`routes.get(['sfo', 'lax']):`, await routes.get(['sfo', 'lax']));

await routes.clear();
await client.close();
