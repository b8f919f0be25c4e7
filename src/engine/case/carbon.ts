import type { Case, Thermal } from './schema';
import { seriesAt } from './series';

/** What a unit of a plant's energy costs in a stage, counted from 0: its fuel and its carbon. */
export function plantPrice(
  { horizon, carbonPrice = 0 }: Pick<Case, 'horizon' | 'carbonPrice'>,
  { cost, emissions = 0 }: Thermal,
  stage: number,
): number {
  return seriesAt(cost, horizon, stage) + emissions * seriesAt(carbonPrice, horizon, stage);
}

export const hasEmissions = ({ thermals }: Case): boolean => thermals.some(({ emissions }) => emissions);
