/** A convex function known from below: the highest of a floor and of a growing list of planes. */
export class CutPool {
  /** Numbers in one cut: the intercept, then a slope for each coordinate. */
  readonly width: number;
  count = 0;
  /** The cuts end to end. Replaced as the pool grows. */
  data = new Float64Array(0);

  constructor(
    readonly dimension: number,
    readonly floor: number,
  ) {
    this.width = dimension + 1;
  }

  /** Appends one cut, or several laid end to end. */
  add(cuts: Float64Array): void {
    const used = this.count * this.width;
    if (used + cuts.length > this.data.length) {
      const grown = new Float64Array(Math.max(used + cuts.length, Math.ceil(1.5 * used)));
      grown.set(this.data);
      this.data = grown;
    }
    this.data.set(cuts, used);
    this.count += cuts.length / this.width;
  }

  /** A copy of the cuts from the given one on. */
  slice(first = 0): Float64Array {
    return this.data.slice(first * this.width, this.count * this.width);
  }

  heightOf(cut: number, point: Float64Array): number {
    const { data, dimension } = this;
    const offset = cut * this.width;
    let height = data[offset];
    for (let index = 0; index < dimension; index++) height += data[offset + 1 + index] * point[index];
    return height;
  }

  /** The cut that is highest at the point, or -1 in an empty pool. */
  highest(point: Float64Array): number {
    let highest = -1;
    let top = -Infinity;
    for (let cut = 0; cut < this.count; cut++) {
      const height = this.heightOf(cut, point);
      if (height > top) {
        top = height;
        highest = cut;
      }
    }
    return highest;
  }

  valueAt(point: Float64Array): number {
    const cut = this.highest(point);
    return cut < 0 ? this.floor : Math.max(this.floor, this.heightOf(cut, point));
  }
}
