import type { Fan } from '../../study/results';
import { extent } from './scale';

/** With fewer stages than this, no value is rare enough to be a spike. */
const FEWEST_STAGES = 8;
/** A peak this many times the usual level would flatten the rest. */
const SPIKE_RATIO = 3;

export interface FanRange {
  low: number;
  peak: number;
  /** Where to cut the scale, when there is a spike. */
  ceiling?: number;
}

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

export function fanRange(fans: Fan[], lines: number[][] = []): FanRange {
  const all = (key: keyof Fan) => fans.flatMap((fan) => fan[key]);
  const [low, peak] = extent([0, ...all('p5'), ...all('p95'), ...all('mean'), ...lines.flat()]);
  // A quantity that is usually zero, such as deficit, is nothing but its spikes.
  if (fans.length === 0 || fans[0].mean.length < FEWEST_STAGES || percentile(all('p95'), 0.5) <= 0)
    return { low, peak };
  const usual = Math.max(
    percentile(all('mean'), 0.9),
    percentile(all('p75'), 0.9),
    percentile(all('p95'), 0.5),
  );
  return { low, peak, ceiling: peak > SPIKE_RATIO * usual ? 1.6 * usual : undefined };
}
