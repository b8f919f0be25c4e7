import type { Case } from '../../case/schema';
import { seasonOf } from '../../case/series';
import { seasonCount, type InflowRecord, type Years } from '../../inflow/fit/record';
import type { InflowPath } from '../../inflow/paths';
import { System } from '../../model/system';

/** A stretch of the record that starts in the case's first season and lasts its reported stages. */
export interface RecordWindow extends Omit<InflowPath, 'weight'> {
  firstYear: number;
  lastYear: number;
  /** The mean power that its inflows could yield. */
  inflowPower: number;
}

export interface RecordWindows {
  windows: RecordWindow[];
  /** The first years of the windows left out: for want of the steps that their lags need, and for holes. */
  withoutLags: number[];
  withHoles: number[];
}

/**
 * The windows that lie within the years; their lags may come from before. The record has a step for each stage,
 * and a series for each of the case's hydros, in their order.
 */
export function recordWindows(
  theCase: Case,
  record: InflowRecord,
  { from = -Infinity, to = Infinity }: Years = {},
): RecordWindows {
  const [{ firstYear, series }, seasons] = [record, seasonCount(record)];
  const system = new System(theCase);
  const { reportStages, inflows: model } = system;
  const orders = series.map((_, hydro) => model.firstLag[hydro + 1] - model.firstLag[hydro]);
  const yearOf = (step: number) => firstYear + Math.floor(step / seasons);
  const found: RecordWindows = { windows: [], withoutLags: [], withHoles: [] };

  const lastStart = series[0].values.length - reportStages;
  for (let start = seasonOf(theCase.horizon, 0) % seasons; start <= lastStart; start += seasons) {
    if (yearOf(start) < from || yearOf(start + reportStages - 1) > to) continue;
    if (start < Math.max(...orders)) {
      found.withoutLags.push(yearOf(start));
      continue;
    }
    const lags = series.flatMap(({ values }, hydro) => values.slice(start - orders[hydro], start).reverse());
    const inflows = Array.from({ length: reportStages }, (_, stage) =>
      series.map(({ values }) => values[start + stage]),
    ).flat();
    if (!isWhole(lags) || !isWhole(inflows)) {
      found.withHoles.push(yearOf(start));
      continue;
    }
    found.windows.push({
      firstYear: yearOf(start),
      lastYear: yearOf(start + reportStages - 1),
      initialLags: Float64Array.from(lags),
      inflows: Float64Array.from(inflows),
      inflowPower: meanPower(system, inflows),
    });
  }
  return found;
}

/** `inflows` lists each hydro's, stage after stage. */
function meanPower(system: System, inflows: number[]): number {
  const hydros = system.reservoirs.length;
  const energy = inflows.reduce((sum, flow, at) => sum + flow * system.energyPerFlow(at % hydros), 0);
  return energy / system.reportStages;
}

/** The `inflowPower` that the case's own model expects. It is linear, so the mean path gives the mean. */
export function expectedInflowPower(theCase: Case): number {
  const system = new System(theCase);
  const { inflows: model } = system;
  const lags = model.initialLags.slice();
  const inflow = new Float64Array(model.hydroCount);
  const inflows = model.stages.slice(0, system.reportStages).flatMap(({ expected }, stage) => {
    model.realise(stage, expected, lags, 0, inflow);
    model.shiftLags(lags, 0, inflow, lags, 0);
    return [...inflow];
  });
  return meanPower(system, inflows);
}

function isWhole(values: (number | null)[]): values is number[] {
  return !values.includes(null);
}
