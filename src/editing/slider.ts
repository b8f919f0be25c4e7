import { isSame, tidy } from '../engine/basics';
import type { Case } from '../engine/case';
import {
  mapScaled,
  scaleCase,
  scaledValues,
  scalingKey,
  times,
  type ScaledValue,
  type Scaling,
} from './scaling';

/** Scaled numbers are rounded, so two routes to the same one may differ by this share. */
export const SCALING_TOLERANCE = 1e-11;

/** Where a slider stands. It always scales from the numbers at 100%, so that moving it never drifts. */
export interface Slider {
  factor: number;
  /** The numbers at 100%, by key. */
  base: Partial<Record<string, number>>;
}

/** A slider as it would stand had it taken most of the scaling's numbers from `before` to `after`. */
export function sliderBetween(before: Case, after: Case, scaling: Scaling): Slider {
  const start = scaling.of === 'inflow' ? spreadAs(before, after) : before;
  const base = Object.fromEntries(scaledValues(start, scaling).map(({ key, value }) => [key, value]));
  const values = scaledValues(after, scaling).filter(({ key }) => base[key]);
  const ratios = values.map(({ key, value }) => value / base[key]).sort((a, b) => a - b);
  // A reservoir that is full or empty shows less than the factor, hence the extremes.
  const guesses =
    ratios.length > 0 ? [1, ratios[ratios.length >> 1], ratios[0], ratios[ratios.length - 1]] : [];

  let best = { factor: 1, followers: values.length / 2 };
  for (const guess of guesses) {
    const factor = Number(guess.toPrecision(scaling.of === 'spread' ? 8 : 12));
    const followers = values.filter((value) => follows(value, { factor, base })).length;
    if (factor >= 0 && followers > best.followers) best = { factor, followers };
  }
  return { factor: best.factor, base };
}

/** The factor alone. It is asked for at each step of any slider, so inflows that are as they were get no search. */
export function factorBetween(before: Case, after: Case, scaling: Scaling): number {
  const movesInflows = scaling.of === 'inflow' || scaling.of === 'spread';
  return movesInflows && isSame(before.inflows, after.inflows)
    ? 1
    : sliderBetween(before, after, scaling).factor;
}

/** The spread and the size of the inflows move the same numbers, so the one is taken out to find the other. */
function spreadAs(before: Case, after: Case): Case {
  const factor = factorBetween(before, after, { of: 'spread' });
  return factor === 1 ? before : scaleCase(before, { of: 'spread' }, factor);
}

/** The slider as it was last left, unless other edits have since replaced most of its numbers. `earlier` has today's ids. */
export function findSlider(current: Case, earlier: Case, scaling: Scaling, left?: Slider): Slider {
  return left && stillHolds(left, scaledValues(current, scaling))
    ? left
    : sliderBetween(earlier, current, scaling);
}

function stillHolds(slider: Slider, all: ScaledValue[]): boolean {
  const values = all.filter(({ key }) => slider.base[key]);
  const followers = values.filter((value) => follows(value, slider)).length;
  return followers > 0 && 2 * followers >= values.length;
}

/** A number typed in since the last move keeps its proportion to the rest; one that was reset rejoins them. */
export function moveSlider(current: Case, scaling: Scaling, from: Slider, factor: number) {
  const base: Slider['base'] = {};
  const moved = mapScaled(current, scaling, (scaled) => {
    const atFull = valueAtFull(scaled, from);
    base[scaled.key] = atFull;
    return times(atFull, factor, scaled.range);
  });
  return { moved, slider: { factor, base } satisfies Slider };
}

/** Moves one of a case's sliders, which are kept by `scalingKey`. */
export function moveAmong(
  sliders: Record<string, Slider>,
  { current, earlier }: { current: Case; earlier: Case },
  scaling: Scaling,
  factor: number,
) {
  const find = (one: Scaling) => findSlider(current, earlier, one, sliders[scalingKey(one)]);
  const { moved, slider } = moveSlider(current, scaling, find(scaling), factor);
  const after = { ...sliders, [scalingKey(scaling)]: slider };
  if (scaling.of === 'spread' && 'inflow' in sliders) {
    // The inflow slider stays where it is, and scales the newly spread flows from now on.
    const size = find({ of: 'inflow' }).factor || 1;
    const flows = scaledValues(moved, { of: 'inflow' });
    after.inflow = {
      factor: size,
      base: Object.fromEntries(flows.map(({ key, value }) => [key, tidy(value / size)])),
    };
  }
  return { moved, sliders: after };
}

function valueAtFull(scaled: ScaledValue, slider: Slider): number {
  const known = slider.base[scaled.key];
  if (known !== undefined && (known === scaled.value || follows(scaled, slider))) return known;
  if (slider.factor === 0) return scaled.value;
  const exact = scaled.value / slider.factor;
  return times(tidy(exact), slider.factor) === scaled.value ? tidy(exact) : exact;
}

function follows({ key, value, range, noise = 0 }: ScaledValue, { factor, base }: Slider): boolean {
  const known = base[key];
  if (known === undefined) return false;
  const expected = times(known, factor, range);
  return isSame(expected, value, SCALING_TOLERANCE) || Math.abs(expected - value) < noise;
}
