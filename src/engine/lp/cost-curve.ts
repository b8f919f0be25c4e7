/**
 * A variable's range and its convex, piecewise-linear cost. A whole merit order is one such variable.
 * Segment k runs from `edges[k]` to `edges[k + 1]` and costs `intercepts[k] + slopes[k] × value`.
 * Only the outer edges may be infinite, and the cost must not fall towards an infinite one.
 */
export interface CostCurve {
  edges: number[];
  slopes: number[];
  intercepts: number[];
}

export function linearCurve(lower: number, upper: number, slope = 0): CostCurve {
  return { edges: [lower, upper], slopes: [slope], intercepts: [0] };
}

/** From `lower` to `upper`: free at `kink`, and rising by `below` and `above` for each unit on either side of it. */
export function kinkedCurve(
  lower: number,
  upper: number,
  kink: number,
  below: number,
  above: number,
): CostCurve {
  if (below === 0 && above === 0) return linearCurve(lower, upper);
  if (kink <= lower) return { edges: [lower, upper], slopes: [above], intercepts: [-above * kink] };
  if (kink >= upper) return { edges: [lower, upper], slopes: [-below], intercepts: [below * kink] };
  return { edges: [lower, kink, upper], slopes: [-below, above], intercepts: [below * kink, -above * kink] };
}

export function weighCurve({ edges, slopes, intercepts }: CostCurve, weight: number): CostCurve {
  return {
    edges,
    slopes: slopes.map((slope) => slope * weight),
    intercepts: intercepts.map((intercept) => intercept * weight),
  };
}

export interface CurvePieces {
  origin: number;
  costAtOrigin: number;
  pieces: { lower: number; upper: number; slope: number }[];
}

/** The curve as ordinary LP columns: the variable is `origin` plus the sum of the pieces. */
export function splitCurve({ edges, slopes, intercepts }: CostCurve): CurvePieces {
  if (slopes.length === 1) {
    const pieces = [{ lower: edges[0], upper: edges[1], slope: slopes[0] }];
    return { origin: 0, costAtOrigin: intercepts[0], pieces };
  }
  const origin = edges[1];
  const pieces = slopes.map((slope, segment) =>
    segment === 0
      ? { lower: edges[0] - origin, upper: 0, slope }
      : { lower: 0, upper: edges[segment + 1] - edges[segment], slope },
  );
  return { origin, costAtOrigin: intercepts[1] + slopes[1] * origin, pieces };
}
