/**
 * Memory for the packed text of one chunk, which serves again for the next. A fresh buffer of that
 * size costs more in page faults than filling it does.
 */
export class Arena {
  private buffer = new Uint8Array(0);
  private used = 0;

  /** Lets `fill` write up to `most` bytes and say how many. They are valid until `reset`. */
  write(most: number, fill: (room: Uint8Array) => number): Uint8Array {
    if (this.used + most > this.buffer.length) {
      this.buffer = new Uint8Array(2 * (this.used + most));
      this.used = 0;
    }
    const room = this.buffer.subarray(this.used, this.used + most);
    const length = fill(room);
    this.used += length;
    return room.subarray(0, length);
  }

  reset(): void {
    this.used = 0;
  }
}
