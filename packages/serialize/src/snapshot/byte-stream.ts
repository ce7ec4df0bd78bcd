// Adapts the inputs of `deserializeStream` (iterables, Node streams and web streams) to one
// iterator.
import { isObject } from '@tuplekey/hash/internal';

/** The accepted types of input buffer. */
export type ByteSource = Uint8Array | ArrayBuffer;

/** A web stream, which has no async iterator in some browsers. */
interface WebStream {
  getReader(): {
    read(): Promise<IteratorResult<ByteSource>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export type ByteStream = Iterable<ByteSource> | AsyncIterable<ByteSource> | WebStream;
type BufferIterator = Iterator<ByteSource> | AsyncIterator<ByteSource>;

export function isByteStream(value: unknown): value is ByteStream {
  if (!isObject(value) || ArrayBuffer.isView(value)) return false;
  const methods = [Symbol.asyncIterator, Symbol.iterator, 'getReader'];
  return methods.some((name) => typeof Reflect.get(value, name) === 'function');
}

export function iteratorOf(buffers: ByteStream): BufferIterator {
  const source = buffers as Partial<Iterable<ByteSource> & AsyncIterable<ByteSource>>;
  return (
    source[Symbol.asyncIterator]?.() ??
    source[Symbol.iterator]?.() ??
    throughReader(buffers as WebStream)
  );
}

function throughReader(stream: WebStream): AsyncIterator<ByteSource> {
  const reader = stream.getReader();
  return {
    async next() {
      const result = await reader.read();
      if (result.done) reader.releaseLock();
      return result;
    },
    async return() {
      await reader.cancel().finally(() => reader.releaseLock());
      return { done: true, value: undefined };
    },
  };
}

/** Closes a source that will not be read any further because of `error`. */
export async function close(
  source: ByteStream,
  iterator: BufferIterator,
  error: unknown,
): Promise<void> {
  // If a Node stream is ended only through its iterator, `pipeline` reports an AbortError instead.
  if ('destroy' in source && 'pipe' in source) (source.destroy as (cause: unknown) => void)(error);
  await iterator.return?.();
}
