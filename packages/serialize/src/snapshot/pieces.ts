// The sources that a snapshot may be read from, piece by piece.
import { isObject } from '@tuplekey/hash/internal';

/** Bytes, in the forms that are accepted as input. */
export type ByteSource = Uint8Array | ArrayBuffer;

/** A web stream, which has no async iterator in some browsers. */
interface WebStream {
  getReader(): {
    read(): Promise<IteratorResult<ByteSource>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

export type Pieces = Iterable<ByteSource> | AsyncIterable<ByteSource> | WebStream;
type PieceIterator = Iterator<ByteSource> | AsyncIterator<ByteSource>;

export function isPieces(value: unknown): value is Pieces {
  if (!isObject(value) || ArrayBuffer.isView(value)) return false;
  const methods = [Symbol.asyncIterator, Symbol.iterator, 'getReader'];
  return methods.some((name) => typeof Reflect.get(value, name) === 'function');
}

export function iteratorOf(pieces: Pieces): PieceIterator {
  const source = pieces as Partial<Iterable<ByteSource> & AsyncIterable<ByteSource>>;
  return (
    source[Symbol.asyncIterator]?.() ??
    source[Symbol.iterator]?.() ??
    throughReader(pieces as WebStream)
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

/** Tells a source that no more of it will be read, because of `error`. */
export async function close(
  source: Pieces,
  iterator: PieceIterator,
  error: unknown,
): Promise<void> {
  // Ended through its iterator alone, a Node stream makes `pipeline` report an AbortError instead.
  if ('destroy' in source && 'pipe' in source) (source.destroy as (cause: unknown) => void)(error);
  await iterator.return?.();
}
