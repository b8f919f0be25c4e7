import { GrowingArray, type Numbers } from './growing-array';

/** What rounding may have added to a cut's height. A steep cut's terms dwarf its height, and so does their error. */
function roundingOf(cut: Numbers, point: Float64Array): number {
  return 2 ** -52 * sizeOfTerms(cut, point);
}

function sizeOfTerms(cut: Numbers, point: Float64Array): number {
  return point.reduce((sum, value, at) => sum + Math.abs(cut[at + 1] * value), Math.abs(cut[0]));
}

/** The height that no rounding can have raised. */
export function sureHeight(cut: Numbers, point: Float64Array): number {
  return point.reduce((sum, value, at) => sum + cut[at + 1] * value, cut[0]) - roundingOf(cut, point);
}

/** A cut in half the bytes, lowered by more than the rounding can raise it anywhere near the point. */
export function inSinglePrecision(cut: Numbers, point: Float64Array): Float32Array {
  const rounded = Float32Array.from(cut);
  rounded[0] = cut[0] - 2 ** -23 * sizeOfTerms(cut, point);
  return rounded;
}

/** A convex function known from below: the highest of a floor and of a growing list of planes. */
export class CutPool {
  /** Numbers in one cut: the intercept, then a slope for each coordinate. */
  readonly width: number;
  /** Lower it for a while, and solvers that start cold see only the older cuts. */
  count = 0;
  /** Allows a rough search. For some cuts spread among the rest: each one's number, then the point where it was made. */
  landmarks?: Float64Array;
  private readonly numbers = new GrowingArray();

  constructor(
    readonly dimension: number,
    readonly floor: number,
  ) {
    this.width = dimension + 1;
  }

  /** The cuts end to end, and then spare room. Replaced as the pool grows. */
  get data(): Numbers {
    return this.numbers.data;
  }

  /** Appends one cut, or several laid end to end. */
  add(cuts: Numbers): void {
    this.numbers.append(cuts);
    this.count += cuts.length / this.width;
  }

  /** Removes the cuts from the given one on, and returns them. */
  takeFrom(first: number): Numbers {
    const taken = this.slice(first);
    this.count = first;
    this.numbers.length = first * this.width;
    return taken;
  }

  /** A copy of the cuts from the given one on. */
  slice(first = 0): Numbers {
    return this.numbers.from(first * this.width).slice();
  }

  heightOf(cut: number, point: Float64Array): number {
    const { data, dimension } = this;
    const offset = cut * this.width;
    let height = data[offset];
    for (let index = 0; index < dimension; index++) height += data[offset + 1 + index] * point[index];
    return height;
  }

  /** Adds a multiple of a cut's slopes. */
  addSlopes(cut: number, weight: number, slopes: Float64Array): void {
    if (weight === 0) return;
    for (let at = 0; at < slopes.length; at++) slopes[at] += weight * this.data[cut * this.width + 1 + at];
  }

  roundingOf(cut: number, point: Float64Array): number {
    return roundingOf(this.data.subarray(cut * this.width), point);
  }

  /** The value that no rounding can have raised. */
  surelyAt(point: Float64Array): number {
    let top = this.floor;
    for (let cut = 0; cut < this.count; cut++) {
      const height = this.heightOf(cut, point);
      if (height > top) top = Math.max(top, height - this.roundingOf(cut, point));
    }
    return top;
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
