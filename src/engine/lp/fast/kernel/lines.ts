// Dense vectors at an address, four numbers at a time. `bytes` is their length, a multiple of 32.

/** The numbers in a vector with room for this many. */
export function paddedLength(count: i32): i32 {
  return (count + 3) & ~3;
}

export function addMultiple(target: usize, source: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (const end = target + bytes; target < end; target += 32, source += 32) {
    v128.store(target, f64x2.add(v128.load(target), f64x2.mul(factors, v128.load(source))));
    v128.store(target, f64x2.add(v128.load(target, 16), f64x2.mul(factors, v128.load(source, 16))), 16);
  }
}

/** The same for two targets, which reads the source once. */
export function addMultiples(
  one: usize,
  other: usize,
  source: usize,
  ofOne: f64,
  ofOther: f64,
  bytes: usize,
): void {
  const first = f64x2.splat(ofOne);
  const second = f64x2.splat(ofOther);
  for (const end = source + bytes; source < end; source += 32, one += 32, other += 32) {
    const low = v128.load(source);
    const high = v128.load(source, 16);
    v128.store(one, f64x2.add(v128.load(one), f64x2.mul(first, low)));
    v128.store(one, f64x2.add(v128.load(one, 16), f64x2.mul(first, high)), 16);
    v128.store(other, f64x2.add(v128.load(other), f64x2.mul(second, low)));
    v128.store(other, f64x2.add(v128.load(other, 16), f64x2.mul(second, high)), 16);
  }
}

export function multiply(target: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (const end = target + bytes; target < end; target += 32) {
    v128.store(target, f64x2.mul(factors, v128.load(target)));
    v128.store(target, f64x2.mul(factors, v128.load(target, 16)), 16);
  }
}

export function setToZero(target: usize, bytes: usize): void {
  for (const end = target + bytes; target < end; target += 32) {
    v128.store(target, f64x2.splat(0));
    v128.store(target, f64x2.splat(0), 16);
  }
}

export function dot(one: usize, other: usize, bytes: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (const end = one + bytes; one < end; one += 32, other += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(one), v128.load(other)));
    high = f64x2.add(high, f64x2.mul(v128.load(one, 16), v128.load(other, 16)));
  }
  const sums = f64x2.add(low, high);
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}
