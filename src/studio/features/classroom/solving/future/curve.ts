import { isClose } from '../numbers';

export interface Point {
  x: number;
  y: number;
}

/** A line that touches a convex function at a point and stays under it. */
export interface Tangent extends Point {
  slope: number;
}

/** A piecewise-linear function, by its corners from left to right. */
export type Curve = Point[];

export const lineAt = ({ x, y, slope }: Tangent, at: number) => y + slope * (at - x);

const slopeBetween = (a: Point, b: Point) => (b.y - a.y) / (b.x - a.x);

/**
 * Finds the corners of a convex, piecewise-linear function. Between two tangents it can only bend above the
 * point where they cross, so that is where to look next. If there are more corners than `mostProbes` can
 * find, the sharpest come first, and every point is still on the function.
 */
export function traceCurve(
  probe: (x: number) => Tangent,
  low: number,
  high: number,
  mostProbes = 600,
): Curve {
  if (high <= low) return [probe(low)].map(({ x, y }) => ({ x, y }));
  const found = [probe(low), probe(high)];
  const scale = Math.max(...found.map(({ y }) => Math.abs(y)));
  while (found.length < mostProbes) {
    const doubts = found.slice(1).map((right, index) => doubtBetween(found[index], right));
    const largest = Math.max(...doubts.map(({ height }) => height));
    if (isClose(largest, 0, scale)) break;
    const index = doubts.findIndex(({ height }) => height === largest);
    found.splice(index + 1, 0, probe(doubts[index].x));
  }
  return corners(found, scale);
}

/** Where two tangents cross, and how far the chord between their points is above that. */
function doubtBetween(left: Tangent, right: Tangent): { x: number; height: number } {
  const x = left.x + (left.y - lineAt(right, left.x)) / (right.slope - left.slope);
  const isBetween = x > left.x && x < right.x;
  return { x, height: isBetween ? (slopeBetween(left, right) - left.slope) * (x - left.x) : 0 };
}

function corners(points: Point[], scale: number): Curve {
  const kept: Curve = [];
  points.forEach(({ x, y }, index) => {
    const [before, after] = [kept.at(-1), points.at(index + 1)];
    if (!before || !after || !isClose(y, valueAt([before, after], x), scale)) kept.push({ x, y });
  });
  return kept;
}

/** The piece that starts at `x`, or the last one: at a corner, its slope is that of one more unit. */
export function tangentAt(curve: Curve, x: number): Tangent {
  if (curve.length === 1) return { x, y: curve[0].y, slope: 0 };
  const width = curve[curve.length - 1].x - curve[0].x;
  const start = curve.slice(0, -1).findLastIndex((point) => point.x < x || isClose(point.x, x, width));
  const [from, to] = curve.slice(Math.max(start, 0));
  const slope = slopeBetween(from, to);
  return { x, y: lineAt({ ...from, slope }, x), slope };
}

export const valueAt = (curve: Curve, x: number) => tangentAt(curve, x).y;

/** The highest of some lines, and of a level floor. */
export function envelope(lines: Tangent[], floor: number, low: number, high: number): Curve {
  const highestAt = (x: number) =>
    lines.reduce(
      (top, line) => (lineAt(line, x) > top.y ? { x, y: lineAt(line, x), slope: line.slope } : top),
      { x, y: floor, slope: 0 },
    );
  return traceCurve(highestAt, low, high);
}

/** What one more unit saves, as a staircase. */
export function savings(curve: Curve): Curve {
  return curve.slice(1).flatMap((to, index) => {
    const y = -slopeBetween(curve[index], to);
    return [curve[index], to].map(({ x }) => ({ x, y }));
  });
}

/** Two curves over one range, combined at every corner of either. */
export function combine(a: Curve, b: Curve, operator: (a: number, b: number) => number): Curve {
  const xs = [...a, ...b].map(({ x }) => x).sort((left, right) => left - right);
  const width = xs[xs.length - 1] - xs[0];
  return xs
    .filter((x, index) => index === 0 || !isClose(x, xs[index - 1], width))
    .map((x) => ({ x, y: operator(valueAt(a, x), valueAt(b, x)) }));
}

export const spanOf = (curve: Curve): [number, number] => [curve[0].x, curve[curve.length - 1].x];
export const peakOf = (curve: Curve) => Math.max(...curve.map(({ y }) => y));

/** The first x at which a falling curve is no higher than `y`, or its end if it never is. */
export function fallsTo(curve: Curve, y: number): number {
  const index = curve.findIndex((point) => point.y <= y);
  if (index <= 0) return spanOf(curve)[index === 0 ? 0 : 1];
  const [from, to] = curve.slice(index - 1);
  return from.x + (y - from.y) / slopeBetween(from, to);
}
