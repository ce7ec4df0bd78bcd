/**
 * Memory for the packed strings of one chunk, reused for the next chunk. Allocating a fresh buffer
 * of that size costs more in page faults than filling it does.
 */
export class ScratchBuffer {
  private buffer = new Uint8Array(0);
  private used = 0;

  /**
   * Calls `fill` with a view of `maxBytes` bytes. `fill` returns how many it wrote. Returns those
   * bytes, which stay valid until `reset`.
   */
  write(maxBytes: number, fill: (view: Uint8Array) => number): Uint8Array {
    if (this.used + maxBytes > this.buffer.length) {
      this.buffer = new Uint8Array(2 * (this.used + maxBytes));
      this.used = 0;
    }
    const view = this.buffer.subarray(this.used, this.used + maxBytes);
    const length = fill(view);
    this.used += length;
    return view.subarray(0, length);
  }

  reset(): void {
    this.used = 0;
  }
}
