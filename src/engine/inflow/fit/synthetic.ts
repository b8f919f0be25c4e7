import { periodOf, SEASONS_PER_YEAR } from '../../case/calendar';
import type { Case } from '../../case/schema';
import { InflowModel } from '../inflow-model';
import { sampledPath } from '../paths';
import { STREAMS } from '../sampling';
import { recordOf, type InflowRecord } from './record';

/** Drawn and dropped, so that the record owes nothing to the starting inflows. */
const WARM_UP_YEARS = 3;

/** A made-up record, drawn from a case's inflow model with a step for each stage. Its years count from 1. */
export function syntheticRecord(theCase: Case, years = 40, seed = 1): InflowRecord {
  const { hydros = [], horizon } = theCase;
  const period = periodOf(theCase) ?? 'month';
  const seasons = SEASONS_PER_YEAR[period];
  const skipped = WARM_UP_YEARS * seasons - (((horizon.firstSeason ?? 1) - 1) % seasons);
  const longer = { ...theCase, horizon: { ...horizon, stages: skipped + years * seasons } };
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
