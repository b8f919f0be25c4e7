import type { Fan } from '../../../engine/study';
import { extent } from './scale';

/** With fewer stages than this, no value is rare enough to be a spike. */
const FEWEST_STAGES = 8;
/** A peak this many times the room that the other values need would flatten them. */
const SPIKE_RATIO = 2.5;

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
  const [least, peak] = extent([...all('p5'), ...all('p95'), ...all('mean'), ...lines.flat()]);
  // The scale starts at zero, unless that would leave most of it empty.
  const low = least > 0.6 * peak ? least : Math.min(least, 0);
  // A quantity that is usually zero, such as deficit, is nothing but its spikes.
  const hasUsualLevel = fans[0]?.mean.length >= FEWEST_STAGES && percentile(all('p95'), 0.5) > 0;
  if (!hasUsualLevel) return { low, peak };
  const usual = Math.max(percentile(all('mean'), 0.9), percentile(all('p95'), 0.5));
  const ceiling = Math.max(2 * usual, Math.min(extent(all('mean'))[1], 5 * usual));
  return { low, peak, ceiling: peak > SPIKE_RATIO * ceiling ? ceiling : undefined };
}
