// Dense vectors at an address, two numbers at a time. `bytes` is their length, a multiple of 16.

export function addMultiple(target: usize, source: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
  }
}

export function multiply(target: usize, factor: f64, bytes: usize): void {
  const factors = f64x2.splat(factor);
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(target + at, f64x2.mul(factors, v128.load(target + at)));
}

export function setToZero(target: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(target + at, f64x2.splat(0));
}

export function dot(one: usize, other: usize, bytes: usize): f64 {
  let sums = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    sums = f64x2.add(sums, f64x2.mul(v128.load(one + at), v128.load(other + at)));
  }
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}
