import { GrowingArray } from './growing-array';

/** A convex function known from below: the highest of a floor and of a growing list of planes. */
export class CutPool {
  /** Numbers in one cut: the intercept, then a slope for each coordinate. */
  readonly width: number;
  count = 0;
  private readonly numbers = new GrowingArray();

  constructor(
    readonly dimension: number,
    readonly floor: number,
  ) {
    this.width = dimension + 1;
  }

  /** The cuts end to end, and then spare room. Replaced as the pool grows. */
  get data(): Float64Array {
    return this.numbers.data;
  }

  /** Appends one cut, or several laid end to end. */
  add(cuts: Float64Array): void {
    this.numbers.append(cuts);
    this.count += cuts.length / this.width;
  }

  /** A copy of the cuts from the given one on. */
  slice(first = 0): Float64Array {
    return this.numbers.from(first * this.width).slice();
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
