/** Cuts in one block: four SIMD vectors of single-precision numbers. */
const BLOCK = 16;
const ROW_BYTES = 4 * BLOCK;
const SINGLE_PRECISION: f64 = 1 / f64(1 << 24);
/** Sums beyond this could overflow in single precision. */
const LARGEST_SUM: f64 = 1e37;
/** Halvings of the search for a list's depth. These find it within 8%. */
const DEPTH_STEPS = 8;

export function heightOf(cut: StaticArray<f64>, point: StaticArray<f64>): f64 {
  let height = cut[0];
  for (let at = 0, end = point.length; at < end; at++) height += cut[at + 1] * point[at];
  return height;
}

/** A way to find the cut that a point breaks most. */
export abstract class CutSearch {
  abstract get isEmpty(): bool;
  /** The cut's index in the pool; -1 if the numbers are too large to scan. */
  abstract highest(point: StaticArray<f64>): i32;
}

/** Some of a pool's cuts, laid out for SIMD. A scan is in single precision, and only its contenders are then exact. */
export class CutTable extends CutSearch {
  /** The cuts' indices in the pool. */
  readonly members: Array<i32> = [];
  /** The height that `roughlyHighest` last found. */
  top: f32 = 0;
  /** For each `BLOCK` members: a row of intercepts, a row for each coordinate, and a row for the last heights. */
  private readonly blocks: Array<StaticArray<f32>> = [];
  /** For each block, the greatest of its last heights is among these four, so a search passes most blocks by. */
  private readonly tops: Array<v128> = [];
  /** The largest size of each entry over the members, which bounds the rounding error of a scan. */
  private readonly largest: StaticArray<f64>;
  private readonly roundedPoint: StaticArray<f32>;

  constructor(
    private readonly cuts: Array<StaticArray<f64>>,
    private readonly dimension: i32,
  ) {
    super();
    this.largest = new StaticArray<f64>(dimension + 1);
    this.roundedPoint = new StaticArray<f32>(dimension);
  }

  add(index: i32): void {
    const cut = this.cuts[index];
    const largest = this.largest;
    let lane = this.newLane(index);
    for (let at = 0, end = this.dimension; at <= end; at++, lane += ROW_BYTES) {
      const entry = cut[at];
      store<f32>(lane, f32(entry));
      if (abs(entry) > largest[at]) largest[at] = abs(entry);
    }
  }

  /** The address of a new member's intercept. */
  private newLane(index: i32): usize {
    const count = this.members.push(index) - 1;
    if (count / BLOCK == this.blocks.length) {
      this.blocks.push(new StaticArray<f32>((this.dimension + 2) * BLOCK));
      this.tops.push(f32x4.splat(0));
    }
    const block = this.blocks[count / BLOCK];
    // Lanes that hold no cut yet must never be the highest.
    if (count % BLOCK == 0) block.fill(0).fill(-Infinity, 0, BLOCK);
    return changetype<usize>(block) + 4 * (count % BLOCK);
  }

  clear(): void {
    this.members.length = 0;
    this.largest.fill(0);
  }

  get isEmpty(): bool {
    return this.members.length == 0;
  }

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

  /** The place among the members of the cut that is highest in single precision, or -1. */
  roughlyHighest(point: StaticArray<f64>): i32 {
    const bar = f32x4.splat((this.top = this.scanAt(point)));
    for (let index = 0, end = this.blockCount(); index < end; index++) {
      const lanes = this.lanesOf(index, bar);
      if (lanes != 0) return index * BLOCK + ctz(lanes);
    }
    return -1;
  }

  /** Fills another table, for `roughlyHighest` alone, with the cuts that are highest at a point: nearly `most` of them, the newest first. Returns how far below the top they reach. */
  copyHighest(point: StaticArray<f64>, most: i32, target: CutTable): f32 {
    const top = this.scanAt(point);
    // Depths below the top span many powers of ten, so the search is on their logarithm.
    let shallow = abs(top) * f32(SINGLE_PRECISION);
    let deep = abs(top) * 16;
    for (let step = 0; step < DEPTH_STEPS; step++) {
      const depth = sqrt(shallow) * sqrt(deep);
      if (this.countReaching(top - depth) > most) deep = depth;
      else shallow = depth;
    }
    const bar = f32x4.splat(top - shallow);
    target.clear();
    for (let index = this.blockCount() - 1; index >= 0; index--) {
      let lanes = this.lanesOf(index, bar);
      for (; lanes != 0 && target.members.length < most; lanes &= lanes - 1) {
        const from = changetype<usize>(this.blocks[index]) + 4 * ctz(lanes);
        const to = target.newLane(this.members[index * BLOCK + ctz(lanes)]);
        for (let row: usize = 0, end: usize = this.dimension * ROW_BYTES; row <= end; row += ROW_BYTES)
          store<f32>(to + row, load<f32>(from + row));
      }
    }
    return shallow;
  }

  private countReaching(least: f32): i32 {
    const bar = f32x4.splat(least);
    let count = 0;
    for (let index = 0, end = this.blockCount(); index < end; index++)
      count += popcnt(this.lanesOf(index, bar));
    return count;
  }

  private scanAt(point: StaticArray<f64>): f32 {
    const rounded = this.roundedPoint;
    for (let at = 0, end = this.dimension; at < end; at++) rounded[at] = f32(point[at]);
    return this.scan();
  }

  @inline
  private lanesOf(block: i32, bar: v128): i32 {
    if (!v128.any_true(f32x4.ge(this.tops[block], bar))) return 0;
    return lanesReaching(changetype<usize>(this.blocks[block]) + (this.dimension + 1) * ROW_BYTES, bar);
  }

  private blockCount(): i32 {
    return (this.members.length + BLOCK - 1) / BLOCK;
  }

  /** Writes every cut's rounded height, and returns the greatest. */
  private scan(): f32 {
    const blocks = this.blocks;
    const tops = this.tops.dataStart;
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
      const own = f32x4.pmax(f32x4.pmax(a, b), f32x4.pmax(c, d));
      v128.store(tops + 16 * index, own);
      top = f32x4.pmax(top, own);
    }
    const low = max(f32x4.extract_lane(top, 0), f32x4.extract_lane(top, 1));
    return max(low, max(f32x4.extract_lane(top, 2), f32x4.extract_lane(top, 3)));
  }

  /** The highest, in double precision, of the cuts whose rounded height reaches `least`. */
  private highestAbove(least: f32, point: StaticArray<f64>): i32 {
    const bar = f32x4.splat(least);
    let highest = -1;
    let top: f64 = -Infinity;
    for (let index = 0, end = this.blockCount(); index < end; index++) {
      let lanes = this.lanesOf(index, bar);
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
