// Real Redis servers on free loopback ports, for the tests and the benchmark.
import { type ChildProcess, execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const HOST = '127.0.0.1';
const SLOTS = 16384;
/** What a server or a sentinel logs once it listens. */
const READY = /Ready to accept|\+monitor/;

export function hasRedis(): boolean {
  return spawnSync('redis-server', ['--version']).status === 0;
}

async function freePorts(count: number): Promise<number[]> {
  const holders = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(holders.map((holder) => once(holder, 'listening')));
  const ports = holders.map((holder) => (holder.address() as AddressInfo).port);
  await Promise.all(holders.map((holder) => once(holder.close(), 'close')));
  return ports;
}

/** Waits until `test` returns true. */
export async function until(what: string, test: () => unknown): Promise<void> {
  for (const end = Date.now() + 30_000; !(await test()); await sleep(20)) {
    if (Date.now() > end) throw new Error(`Gave up waiting until ${what}.`);
  }
}

export class RedisServer {
  private readonly folder = mkdtempSync(join(tmpdir(), 'tuplekey-redis-'));
  private readonly configFile = join(this.folder, 'redis.conf');
  private child: ChildProcess | undefined;

  private constructor(
    readonly port: number,
    readonly busPort: number,
    private readonly flags: readonly string[],
  ) {}

  static start(...flags: string[]): Promise<RedisServer> {
    return RedisServer.startWith('', flags);
  }

  /** Starts a sentinel that watches `primary` under `name`. */
  static startSentinel(name: string, primary: RedisServer): Promise<RedisServer> {
    const config = `sentinel monitor ${name} ${HOST} ${primary.port} 1\n`;
    return RedisServer.startWith(config, ['--sentinel']);
  }

  private static async startWith(config: string, flags: string[]): Promise<RedisServer> {
    if (!hasRedis()) {
      throw new Error('This needs redis-server. On Debian: apt install redis-server');
    }
    const [port, busPort] = await freePorts(2);
    const server = new RedisServer(port, busPort, flags);
    writeFileSync(server.configFile, config);
    await server.run();
    return server;
  }

  /** Starts the process, or starts it again on the same files. Waits for its log to say ready. */
  async run(): Promise<void> {
    const { port, busPort, folder } = this;
    const settings = { bind: HOST, port, 'cluster-port': busPort, dir: folder, save: '' };
    const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
    const child = spawn('redis-server', [this.configFile, ...args, ...this.flags], {
      stdio: 'pipe',
    });
    const end = (): boolean => child.kill('SIGKILL');
    process.on('exit', end);
    this.child = child.on('exit', () => process.off('exit', end));
    let log = '';
    await new Promise((resolve, reject) => {
      child.stdout.on('data', (text) => READY.test((log += text)) && resolve(port));
      child.on('error', reject).on('exit', () => reject(new Error(`Redis ended:\n${log}`)));
    });
  }

  /** Kills the process, as a crash would. */
  async kill(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  async stop(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** What `redis-cli` prints for a command. */
  async cli(...command: (string | number)[]): Promise<string> {
    const args = ['-e', '-h', HOST, '-p', this.port, ...command].map(String);
    return (await promisify(execFile)('redis-cli', args)).stdout.trim();
  }
}

/** Starts a node that owns no slots, and introduces it to `others`. */
export async function startNode(
  others: readonly RedisServer[],
  ...flags: string[]
): Promise<RedisServer> {
  const node = await RedisServer.start('--cluster-enabled', 'yes', ...flags);
  for (const other of others) await node.cli('cluster', 'meet', HOST, other.port, other.busPort);
  return node;
}

/** Waits until each of `nodes` serves, and knows all the others. */
export async function untilFormed(nodes: readonly RedisServer[]): Promise<void> {
  for (const node of nodes) {
    await until('the cluster has formed', async () => {
      const lines = (await node.cli('cluster', 'nodes')).split('\n');
      const known = lines.filter((line) => / connected/.test(line) && !/handshake/.test(line));
      return known.length === nodes.length && /state:ok/.test(await node.cli('cluster', 'info'));
    });
  }
}

/** Starts three primaries, with a third of the slots each. */
export async function startCluster(...flags: string[]): Promise<RedisServer[]> {
  const nodes: RedisServer[] = [];
  const firstSlot = (node: number): number => Math.floor((node * SLOTS) / 3);
  try {
    for (let i = 0; i < 3; i++) {
      nodes.push(await startNode(nodes, ...flags));
      await nodes[i].cli('cluster', 'addslotsrange', firstSlot(i), firstSlot(i + 1) - 1);
    }
    await untilFormed(nodes);
    return nodes;
  } catch (error) {
    await Promise.all(nodes.map((node) => node.stop()));
    throw error;
  }
}
