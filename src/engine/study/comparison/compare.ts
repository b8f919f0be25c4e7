import { costDifference, coverSamePeriod, type CostDifference } from './difference';
import { pathCostsByMeasure, type Measure, type StudiedCase } from './measures';

export type Comparison = (CostDifference & { measure: Measure })[];

/** Every cost that both runs have, the policies' first. Empty if their costs can't be subtracted. */
export function compareRuns(before: StudiedCase, after: StudiedCase): Comparison {
  if (!coverSamePeriod(before.case, after.case)) return [];
  const sameSeed = before.settings.seed === after.settings.seed;
  const earlier = pathCostsByMeasure(before.result);
  return [...pathCostsByMeasure(after.result)].flatMap(([measure, now]) => {
    const then = earlier.get(measure);
    return then && now ? [{ measure, ...costDifference(then, now, sameSeed) }] : [];
  });
}
