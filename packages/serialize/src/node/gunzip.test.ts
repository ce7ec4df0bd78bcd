import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { buffersOf } from '../testing/helpers';
import { unpacked } from './gunzip';

const one = gzipSync('first second');
const two = Buffer.concat([gzipSync('first '), gzipSync('second')]);

async function outcomeOf(bytes, size) {
  let text = '';
  try {
    for await (const buffer of unpacked(Readable.from(buffersOf(bytes, size)))) text += buffer;
    return text;
  } catch (error) {
    return error.code;
  }
}

it.each([
  ['', 'first second', one],
  ['\0\0\0', 'first second', one],
  ['\0\0\0', 'first second', two],
  ['\n', 'corrupt', one],
  ['\0\0x', 'corrupt', one],
  ['\0x', 'corrupt', two],
  ['', 'truncated', one.subarray(0, -1)],
])('reads gzip data and then %j as %j, in buffers of any size', async (extra, outcome, start) => {
  const bytes = Buffer.concat([start, Buffer.from(extra)]);
  for (let size = 1; size <= bytes.length; size++) {
    expect([size, await outcomeOf(bytes, size)]).toEqual([size, outcome]);
  }
});
