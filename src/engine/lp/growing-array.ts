/** Numbers that are only ever appended to. */
export class GrowingArray {
  length = 0;
  /** Longer than `length`, and replaced as it fills up. */
  data = new Float64Array(0);

  append(values: Float64Array): void {
    const length = this.length + values.length;
    if (length > this.data.length) {
      const grown = new Float64Array(Math.max(length, 2 * this.length));
      grown.set(this.data);
      this.data = grown;
    }
    this.data.set(values, this.length);
    this.length = length;
  }

  /** A view, not a copy. */
  from(start: number): Float64Array {
    return this.data.subarray(start, this.length);
  }
}
