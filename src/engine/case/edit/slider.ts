import { isSame } from '../is-same';
import type { Case } from '../schema';
import { mapScaled, scaledValues, times, type ScaledValue, type Scaling } from './scaling';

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
  const base = Object.fromEntries(scaledValues(before, scaling).map(({ key, value }) => [key, value]));
  const values = scaledValues(after, scaling).filter(({ key }) => base[key]);
  const ratios = values.map(({ key, value }) => value / base[key]).sort((a, b) => a - b);
  // A reservoir that is full or empty shows less than the factor, hence the extremes.
  const guesses =
    ratios.length > 0 ? [1, ratios[ratios.length >> 1], ratios[0], ratios[ratios.length - 1]] : [];

  let best = { factor: 1, followers: values.length / 2 };
  for (const guess of guesses) {
    const factor = Number(guess.toPrecision(12));
    const followers = values.filter((value) => follows(value, { factor, base })).length;
    if (factor >= 0 && followers > best.followers) best = { factor, followers };
  }
  return { factor: best.factor, base };
}

/** The slider as it was last left, unless other edits have since replaced most of its numbers. `earlier` has today's ids. */
export function findSlider(current: Case, earlier: Case, scaling: Scaling, left?: Slider): Slider {
  if (left) {
    const values = scaledValues(current, scaling).filter(({ key }) => left.base[key]);
    const followers = values.filter((value) => follows(value, left)).length;
    if (followers > 0 && 2 * followers >= values.length) return left;
  }
  return sliderBetween(earlier, current, scaling);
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

function valueAtFull(scaled: ScaledValue, slider: Slider): number {
  const known = slider.base[scaled.key];
  if (known !== undefined && (known === scaled.value || follows(scaled, slider))) return known;
  return slider.factor === 0 ? scaled.value : scaled.value / slider.factor;
}

function follows({ key, value, range }: ScaledValue, { factor, base }: Slider): boolean {
  const known = base[key];
  return known !== undefined && isSame(times(known, factor, range), value, SCALING_TOLERANCE);
}
