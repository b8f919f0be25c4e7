/** Cuts in one block: four SIMD vectors of single-precision numbers. */
const BLOCK = 16;
const ROW_BYTES = 4 * BLOCK;
const SINGLE_PRECISION: f64 = 1 / f64(1 << 24);
/** Sums beyond this could overflow in single precision. */
const LARGEST_SUM: f64 = 1e37;

export function heightOf(cut: StaticArray<f64>, point: StaticArray<f64>): f64 {
  let height = cut[0];
  for (let at = 0, end = point.length; at < end; at++) height += cut[at + 1] * point[at];
  return height;
}

/** Some of a pool's cuts, laid out for SIMD. A scan is in single precision, and only its contenders are then exact. */
export class CutTable {
  /** The cuts' indices in the pool. */
  readonly members: Array<i32> = [];
  /** For each `BLOCK` members: a row of intercepts, a row for each coordinate, and a row for the last heights. */
  private readonly blocks: Array<StaticArray<f32>> = [];
  /** The largest size of each entry over the members, which bounds the rounding error of a scan. */
  private readonly largest: StaticArray<f64>;
  private readonly roundedPoint: StaticArray<f32>;

  constructor(
    private readonly cuts: Array<StaticArray<f64>>,
    private readonly dimension: i32,
  ) {
    this.largest = new StaticArray<f64>(dimension + 1);
    this.roundedPoint = new StaticArray<f32>(dimension);
  }

  add(index: i32): void {
    const cut = this.cuts[index];
    const lane = this.members.length % BLOCK;
    const place = this.members.length / BLOCK;
    if (place == this.blocks.length) this.blocks.push(new StaticArray<f32>((cut.length + 1) * BLOCK));
    const block = this.blocks[place];
    // Lanes that hold no cut yet must never be the highest.
    if (lane == 0) block.fill(0).fill(-Infinity, 0, BLOCK);
    for (let at = 0; at < cut.length; at++) {
      block[at * BLOCK + lane] = f32(cut[at]);
      this.largest[at] = max(this.largest[at], abs(cut[at]));
    }
    this.members.push(index);
  }

  clear(): void {
    this.members.length = 0;
    this.largest.fill(0);
  }

  /** The cut that is highest at the point; -1 if there is none, or the numbers are too large to scan. */
  highest(point: StaticArray<f64>): i32 {
    const largest = this.largest;
    const rounded = this.roundedPoint;
    let sum = largest[0];
    for (let at = 0, end = this.dimension; at < end; at++) {
      rounded[at] = f32(point[at]);
      sum += largest[at + 1] * abs(point[at]);
    }
    if (!(sum < LARGEST_SUM)) return -1;
    const margin = f32(2 * f64(this.dimension + 4) * SINGLE_PRECISION * sum);
    return this.highestAbove(this.scan() - margin, point);
  }

  private blockCount(): i32 {
    return (this.members.length + BLOCK - 1) / BLOCK;
  }

  /** Writes every cut's rounded height, and returns the greatest. */
  private scan(): f32 {
    const blocks = this.blocks;
    const point = changetype<usize>(this.roundedPoint);
    const pointEnd = point + 4 * this.dimension;
    let top = f32x4.splat(-Infinity);
    for (let index = 0, end = this.blockCount(); index < end; index++) {
      let row = changetype<usize>(blocks[index]);
      let a = v128.load(row, 0);
      let b = v128.load(row, 16);
      let c = v128.load(row, 32);
      let d = v128.load(row, 48);
      for (let coordinate = point; coordinate < pointEnd; coordinate += 4) {
        row += ROW_BYTES;
        const value = v128.load32_splat(coordinate);
        a = f32x4.add(a, f32x4.mul(value, v128.load(row, 0)));
        b = f32x4.add(b, f32x4.mul(value, v128.load(row, 16)));
        c = f32x4.add(c, f32x4.mul(value, v128.load(row, 32)));
        d = f32x4.add(d, f32x4.mul(value, v128.load(row, 48)));
      }
      row += ROW_BYTES;
      v128.store(row, a, 0);
      v128.store(row, b, 16);
      v128.store(row, c, 32);
      v128.store(row, d, 48);
      top = f32x4.pmax(top, f32x4.pmax(f32x4.pmax(a, b), f32x4.pmax(c, d)));
    }
    const low = max(f32x4.extract_lane(top, 0), f32x4.extract_lane(top, 1));
    return max(low, max(f32x4.extract_lane(top, 2), f32x4.extract_lane(top, 3)));
  }

  /** The highest, in double precision, of the cuts whose rounded height reaches `least`. */
  private highestAbove(least: f32, point: StaticArray<f64>): i32 {
    const blocks = this.blocks;
    const heightsAt: usize = (this.dimension + 1) * ROW_BYTES;
    const bar = f32x4.splat(least);
    let highest = -1;
    let top: f64 = -Infinity;
    for (let index = 0, end = this.blockCount(); index < end; index++) {
      let lanes = lanesReaching(changetype<usize>(blocks[index]) + heightsAt, bar);
      for (; lanes != 0; lanes &= lanes - 1) {
        const cut = this.members[index * BLOCK + ctz(lanes)];
        const height = heightOf(this.cuts[cut], point);
        if (height <= top) continue;
        top = height;
        highest = cut;
      }
    }
    return highest;
  }
}

/** One bit for each of a block's heights that reaches the bar. */
function lanesReaching(heights: usize, bar: v128): i32 {
  const low = i16x8.narrow_i32x4_s(
    f32x4.ge(v128.load(heights, 0), bar),
    f32x4.ge(v128.load(heights, 16), bar),
  );
  const high = i16x8.narrow_i32x4_s(
    f32x4.ge(v128.load(heights, 32), bar),
    f32x4.ge(v128.load(heights, 48), bar),
  );
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
}
