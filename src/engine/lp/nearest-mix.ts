/** A point counts as no nearer unless it gains this share. */
const GAIN = 1e-12;
const MOST_CORNERS = 16;
const MOST_STEPS = 400;

const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, value, at) => sum + value * b[at], 0);

/**
 * The point of a polytope that is nearest the origin, as weights on some of its corners (Wolfe's method).
 * `cornerAgainst` gives the corner that lies furthest against a direction. A distance of `enough` ends the search.
 */
export function nearestMix<Corner extends { point: Float64Array }>(
  first: Corner,
  cornerAgainst: (direction: Float64Array) => Corner,
  enough: number,
): { corner: Corner; weight: number }[] {
  const mix = [{ corner: first, weight: 1 }];
  const nearest = first.point.slice();
  while (mix.length < MOST_CORNERS && dot(nearest, nearest) > enough ** 2) {
    const corner = cornerAgainst(nearest);
    const squared = dot(nearest, nearest);
    if (squared - dot(nearest, corner.point) <= enough * Math.sqrt(squared)) break;
    mix.push({ corner, weight: 0 });
    reweigh(mix, nearest);
  }
  return mix;
}

/** Moves weight from the corner that lies furthest along `nearest` to the one furthest against it, until none gains. */
function reweigh(mix: { corner: { point: Float64Array }; weight: number }[], nearest: Float64Array): void {
  for (let step = 0; step < MOST_STEPS; step++) {
    const along = mix.map(({ corner }) => dot(nearest, corner.point));
    const held = along.map((value, at) => (mix[at].weight > 0 ? value : -Infinity));
    const [from, to] = [mix[held.indexOf(Math.max(...held))], mix[along.indexOf(Math.min(...along))]];
    const move = to.corner.point.map((value, at) => value - from.corner.point[at]);
    const weight = Math.min(from.weight, -dot(nearest, move) / dot(move, move));
    if (!(weight > GAIN)) return;
    from.weight -= weight;
    to.weight += weight;
    move.forEach((value, at) => (nearest[at] += weight * value));
  }
}
