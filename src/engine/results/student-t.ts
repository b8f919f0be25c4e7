import { gammaln } from 'simple-statistics';

// The packages that have this whole function add 20 to 130 kB of gzipped script, to the page and to each worker.

/** The series of the incomplete beta function I(x; a, b). Its terms are positive, so none cancel. */
function betaSeries(x: number, a: number, b: number): number {
  let sum = 1;
  for (let n = 0, term = 1; term > Number.EPSILON * sum; n++) {
    term *= (x * (a + b + n)) / (a + 1 + n);
    sum += term;
  }
  return sum;
}

/** The t that Student's distribution exceeds, on either side, with probability `significance`. */
export function criticalT(significance: number, freedom: number): number {
  const half = freedom / 2;
  const peak = Math.exp(gammaln(half + 0.5) - gammaln(half)) / Math.sqrt(Math.PI * freedom);
  // The tails are convex in t, so Newton's steps rise to the answer and never pass it.
  for (let t = 0; ;) {
    const density = peak * Math.exp(-(half + 0.5) * Math.log1p((t * t) / freedom));
    const x = (t * t) / (freedom + t * t);
    const tails =
      x < 0.5
        ? 1 - 2 * t * density * betaSeries(x, 0.5, half)
        : ((t * density) / half) * betaSeries(1 - x, half, 0.5);
    const step = (tails - significance) / (2 * density);
    t += step;
    if (!(step > 1e-10 * t)) return t;
  }
}
