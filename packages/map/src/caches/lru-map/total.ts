/**
 * A running sum that also keeps its rounding error (Neumaier's method), so that adding and
 * subtracting fractions millions of times does not make it drift.
 */
export class Total {
  private sum = 0;
  private error = 0;

  get value(): number {
    return this.sum + this.error;
  }

  add(term: number): void {
    const { sum } = this;
    const next = sum + term;
    this.error += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    this.sum = next;
  }

  reset(value: number): void {
    this.sum = value;
    this.error = 0;
  }

  copyFrom(source: Total): void {
    this.sum = source.sum;
    this.error = source.error;
  }
}
