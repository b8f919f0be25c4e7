import { tidy } from '../../../../engine/basics';
import {
  baseOf,
  cyclic,
  isByStage,
  seasonOf,
  seriesAt,
  seriesEntries,
  seriesMean,
  stageValues,
  type Horizon,
  type PlainSeries,
  type Series,
} from '../../../../engine/case';
import { resize } from './inflow-models';

/** The one number that stands for a series: the mean of its base. Stages at 0 would make a plant look small. */
export function usualValue(series: Series, horizon: Horizon): number {
  const base = baseOf(series);
  const running = isByStage(base) ? stageValues(base, horizon).filter(Boolean) : [];
  return tidy(seriesMean(running.length > 0 ? running : base));
}

/** The same values as a constant, a list by season or a list by stage. */
export function reshape(base: PlainSeries, horizon: Horizon, length: number, byStage: boolean): PlainSeries {
  if (length === 1) return usualValue(base, horizon);
  if (byStage) return { byStage: stageValues(base, { ...horizon, stages: length }) };
  if (!isByStage(base)) return resize(seriesEntries(base), length);
  // The first round of stages gives each season its value.
  const stages = [...Array(length).keys()];
  return stages.map((season) => seriesAt(base, horizon, cyclic(stages, season - seasonOf(horizon, 0))));
}
