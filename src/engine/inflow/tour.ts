/** Improving a tour takes time in the square of its length, or more. */
const LONGEST_TOUR = 200;
/** A shortcut smaller than this share is rounding. */
const ROUNDING = 1e-9;

/** An order of some points with short steps between neighbours: `start`, with stretches reversed while that helps (2-opt). */
export function shortTour(points: number[][], start: number[]): number[] {
  if (start.length > LONGEST_TOUR) return start;
  const distances = points.map((one) =>
    points.map((other) => one.reduce((sum, value, at) => sum + Math.abs(value - other[at]), 0)),
  );
  const tour = [...start];
  // Beyond either end there is no step to take.
  const step = (from: number, to: number) => (to in tour ? distances[tour[from]][tour[to]] : 0);
  for (let isImproved = true; isImproved;) {
    isImproved = false;
    for (let first = 0; first < tour.length; first++) {
      for (let last = first + 1; last < tour.length; last++) {
        const now = step(first, first - 1) + step(last, last + 1);
        if (step(last, first - 1) + step(first, last + 1) >= (1 - ROUNDING) * now) continue;
        tour.splice(first, last - first + 1, ...tour.slice(first, last + 1).reverse());
        isImproved = true;
      }
    }
  }
  return tour;
}
