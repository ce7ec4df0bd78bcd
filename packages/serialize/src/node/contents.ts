import type { Writer } from '../snapshot/writer';

/** A snapshot on its way to a file. */
export class Contents implements Iterable<Uint8Array> {
  /** Whether making a piece threw. That error is not the file's, even if it came from some file. */
  hasFailed = false;
  private readonly start: Uint8Array;

  constructor(private readonly writer: Writer) {
    this.start = writer.signature();
  }

  *[Symbol.iterator](): Generator<Uint8Array, void> {
    try {
      yield* this.writer.pieces();
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }

  /** After the last piece: what to write over the first bytes, if the entries needed a newer format. */
  correctedStart(): Uint8Array | undefined {
    const start = this.writer.signature();
    return start.every((byte, i) => byte === this.start[i]) ? undefined : start;
  }
}
