// Totals 20,000 U.S. flights by route, saves the result, and answers a question from the saved copy.
// Data: U.S. Bureau of Transportation Statistics, via the npm package vega-datasets.
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { caseInsensitive, type Comparer, HashMap, hashString, tuple, unordered } from 'tuplekey';
import { load, save } from 'tuplekey/node';

type Flight = { date: string; delay: number; origin: string; destination: string };
type Totals = { flights: number; delay: number };

const data = new URL('../data/flights-20k.json', import.meta.resolve('vega-datasets'));
const flights: Flight[] = JSON.parse(await readFile(data, 'utf8'));

// A plug-in: times such as '2001/01/31 18:05' are equal if they fall on the same day.
const sameDay: Comparer<string> = {
  hash: (time, seed) => hashString(time.slice(0, 10), seed),
  equals: (a, b) => a.slice(0, 10) === b.slice(0, 10),
};

const routes = new HashMap<[string, string], Totals>({
  comparer: tuple(caseInsensitive, caseInsensitive),
});
// With no comparer, keys are compared by content.
const exact = new HashMap<[origin: string, destination: string, delay: number], number>();
const eitherWay = new HashMap<string[], number>({ comparer: unordered(caseInsensitive) });
const days = new HashMap<string, number>({ comparer: sameDay });

for (const { origin, destination, delay, date } of flights) {
  const totals = routes.getOrInsert([origin, destination], { flights: 0, delay: 0 });
  totals.flights += 1;
  totals.delay += delay;
  exact.update([origin, destination, delay], (n = 0) => n + 1);
  eitherWay.update([origin, destination], (n = 0) => n + 1);
  days.update(date, (n = 0) => n + 1);
}

const summary = ({ flights, delay }: Totals): string =>
  `${flights} flights, mean delay ${(delay / flights).toFixed(1)} min`;

console.log(`${flights.length} flights on ${routes.size} routes over ${days.size} days. Busiest:`);
for (const [route, totals] of [...routes].sort((a, b) => b[1].flights - a[1].flights).slice(0, 5)) {
  console.log(`  ${route.join(' -> ')}  ${summary(totals)}; ${eitherWay.get(route)} either way`);
}
const [[from, to, minutes], count] = [...exact].reduce((a, b) => (b[1] > a[1] ? b : a));
console.log(
  `Commonest of ${exact.size} delays by route: ${from} -> ${to}, ${minutes} min, ${count} times.`,
);

const folder = await mkdtemp(join(tmpdir(), 'tuplekey-'));
try {
  const file = join(folder, 'routes.tk');
  await save(file, routes);
  const loaded = await load<typeof routes>(file); // The comparer comes back with the entries.
  console.log(`Saved and loaded ${loaded.size} routes in ${(await stat(file)).size} bytes.`);
  console.log(`loaded.get(['sfo', 'lax']): ${summary(loaded.get(['sfo', 'lax'])!)}`);
} finally {
  await rm(folder, { recursive: true });
}
