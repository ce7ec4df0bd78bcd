// Counts through update in a process of its own, and prints what each update returned.
import { RedisMap } from '..';
import { close, connect } from './set-ups';

async function main({ setUp, ports, processes, rounds }) {
  const client = await connect(setUp, ports);
  const map = new RedisMap(client, { name: 'shared' });
  await map.update('ready', (n = 0) => n + 1);
  while ((await map.get('ready')) < processes);
  const seen = [];
  const count = async () => {
    for (let i = 0; i < rounds; i++) seen.push(await map.update(['hits'], (n = 0) => n + 1));
  };
  await Promise.all([count(), count()]);
  close(client);
  console.log(JSON.stringify(seen));
}

main(JSON.parse(process.argv[2]));
