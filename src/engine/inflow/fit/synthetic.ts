import { periodOf, SEASONS_PER_YEAR } from '../../case/calendar';
import type { Case, Inflows } from '../../case/schema';
import { cyclic, seasonOf } from '../../case/series';
import { InflowModel } from '../inflow-model';
import { sampledPath } from '../paths';
import { STREAMS } from '../sampling';
import { recordOf, type InflowRecord } from './record';

/** Drawn and dropped, so that the record owes nothing to the starting inflows. */
const WARM_UP_YEARS = 3;

/** Seasons that don't fill a year evenly start again each year, so that every window meets them as stage 1 does. */
function inYears({ inflows, horizon }: Case, perYear: number): Case['inflows'] {
  if (!inflows || inflows.seasons.length >= perYear) return inflows;
  const first = seasonOf(horizon, 0);
  const stageOf = (season: number) => cyclic([...Array(perYear).keys()], season - first);
  const seasons = Array.from({ length: perYear }, (_, season) =>
    cyclic<unknown>(inflows.seasons, first + stageOf(season)),
  );
  return { ...inflows, seasons } as Inflows;
}

/** A made-up record, drawn from a case's inflow model with a step for each stage. Its years count from 1. */
export function syntheticRecord(theCase: Case, years = 40, seed = 1): InflowRecord {
  const { hydros = [], horizon } = theCase;
  const period = periodOf(theCase) ?? 'month';
  const seasons = SEASONS_PER_YEAR[period];
  const skipped = WARM_UP_YEARS * seasons - (seasonOf(horizon, 0) % seasons);
  const longer = {
    ...theCase,
    inflows: inYears(theCase, seasons),
    horizon: { ...horizon, stages: skipped + years * seasons },
  };
  const model = new InflowModel(
    longer,
    hydros.map(() => 1),
  );
  const { inflows } = sampledPath(model, seed, STREAMS.simulation, 0, 1);
  const series = hydros.map(({ id }, hydro) => ({
    name: id,
    values: Array.from(
      { length: years * seasons },
      (_, step) => inflows[(skipped + step) * hydros.length + hydro],
    ),
  }));
  return recordOf(1, period, series);
}
