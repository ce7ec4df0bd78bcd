import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { MAX_DEPTH } from '../format/limits';
import { unpacked } from '../node/gunzip';
import { codeOf } from '../node/paths';
import { withFileBuffers } from '../node/read-file';
import { printName } from '../schema/comparers';
import { printOptions } from '../schema/description';
import { KINDS } from '../schema/kinds';
import type { Header, Section } from '../snapshot/header';
import { readOptions } from '../snapshot/options';
import { SnapshotReader, type Sink } from '../snapshot/snapshot-reader';
import { STAND_INS, toJson } from './json';

const USAGE = `Usage: tuplekey COMMAND FILE

Reads a snapshot file. The plug-ins and codecs that it was saved with are not needed.

  inspect FILE  Check the file, and print its version, kinds, comparers, counts and size
  dump FILE     Print the file's entries as JSON Lines

  FILE          A path, or - for standard input. The data may be compressed with gzip
  --no-limits   Open a file that was saved with raised limits
  -h, --help    Print this text

Exit status: 0 for a valid file, 1 for an invalid or unreadable file, 2 for a usage error.
`;

const NO_LIMITS = { depth: MAX_DEPTH, entrySize: Infinity, entries: Infinity, bytes: Infinity };

/**
 * Reads the whole input, awaits `afterChunk` after each chunk, and returns the uncompressed size.
 */
type Scan = (open: (header: Header) => Sink[], afterChunk?: () => Promise<void>) => Promise<number>;

function scanner(file: string, hasLimits: boolean): Scan {
  const settings = readOptions('tuplekey', hasLimits ? {} : { limits: NO_LIMITS });
  return (open, afterChunk) => {
    const reader = new SnapshotReader(settings, STAND_INS, open);
    const scan = async (buffers: AsyncIterable<Uint8Array>): Promise<number> => {
      let bytes = 0;
      for await (const buffer of buffers) {
        bytes += buffer.length;
        const chunks = reader.read(buffer);
        while (!chunks.next().done) await afterChunk?.();
      }
      reader.finish();
      return bytes;
    };
    return file === '-' ? scan(unpacked(process.stdin)) : withFileBuffers(file, scan);
  };
}

async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

function rowsOf({ name, description, count }: Section): string[] {
  const prefix = KINDS[description.kind].hasIndexes ? 'index ' : '';
  const options = printOptions(description).map(([option, text]) => `${prefix}${option}: ${text}`);
  const rows = [`kind: ${description.kind}`, ...options, `count: ${count}`];
  if (name === undefined) return rows;
  return [`collection: ${printName(name)}`, ...rows.map((row) => `  ${row}`)];
}

async function inspect(scan: Scan): Promise<void> {
  let rows: string[] = [];
  const bytes = await scan(({ version, sections }) => {
    rows = [...(version > 0 ? [`version: ${version}`] : []), ...sections.flatMap(rowsOf)];
    return sections.map(() => ({ add() {} }));
  });
  await print([...rows, `size: ${bytes} bytes\n`].join('\n'));
}

async function dump(scan: Scan): Promise<void> {
  const lines: string[] = [];
  const sinkOf = ({ name, description }: Section): Sink => ({
    add(key, value, expiry) {
      const { arity, hasIndexes } = KINDS[description.kind];
      const entry =
        arity === 1
          ? { [hasIndexes ? 'record' : 'key']: toJson(key) }
          : { key: toJson(key), value: toJson(value), ...(arity === 3 && { expiry }) };
      lines.push(`${JSON.stringify({ collection: name, ...entry })}\n`);
    },
  });
  await scan(
    ({ sections }) => sections.map(sinkOf),
    () => print(lines.splice(0).join('')),
  );
}

/** Prints an error on one line, without control characters, and sets the exit status. */
function complain(cause: unknown, status: number): void {
  const message = cause instanceof Error ? cause.message : `${cause}`;
  process.stderr.write(`tuplekey: ${message.replace(/\p{Control}+/gu, ' ')}\n`);
  process.exitCode = status;
}

function parse(args: string[]): () => Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h' }, 'no-limits': { type: 'boolean' } },
  });
  if (values.help) return () => print(USAGE);
  const [name, file] = positionals;
  const command = name === 'inspect' ? inspect : name === 'dump' ? dump : undefined;
  if (command === undefined) {
    throw new TypeError(name ? `There is no command "${name}".` : 'Name a command.');
  }
  if (positionals.length !== 2) throw new TypeError(`${name} takes one file.`);
  return () => command(scanner(file, !values['no-limits']));
}

/** Runs the `tuplekey` command, and sets the process's exit status. */
export async function main(args: string[]): Promise<void> {
  process.stdout.on('error', (error) => {
    // EPIPE is not an error here: a reader such as `head` has closed the pipe.
    if (codeOf(error) !== 'EPIPE') complain(error, 1);
    process.exit();
  });
  let run: () => Promise<void>;
  try {
    run = parse(args);
  } catch (error) {
    // Drop Node's advice about positional arguments from its message for an unknown option.
    const cause = (error as Error).message.replace(/ To specify a positional.*/s, '');
    return complain(`${cause} See tuplekey --help.`, 2);
  }
  try {
    await run();
  } catch (error) {
    const advice = /raise it in the option limits/;
    complain((error as Error).message.replace(advice, 'pass --no-limits'), 1);
  }
}
