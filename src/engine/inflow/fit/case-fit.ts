import { carryFactors } from '../../case/factors';
import { addInflows } from '../../case/inflow-tables';
import { clamp } from '../../basics/numbers';
import type { Period } from '../../case/calendar';
import type { Case } from '../../case/schema';
import { cyclic } from '../../case/series';
import { parseCase } from '../../case/validate';
import { inWords } from '../../basics/wording';
import type { Message } from '../../basics/message';
import { InflowModel } from '../inflow-model';
import { followOpenings } from '../paths';
import { fitInflows } from './fit';
import type { FitOptions } from './options';
import { recordByHydro, type Match } from './matching';
import { describeFit } from './notes';
import { recordPeriod, seasonCount, withinYears, type InflowRecord, type Years } from './record';
import { seasonalStatistics, present, type SeasonStatistics } from './statistics';
import { syntheticRecord } from './synthetic';

/** How the fitted model of one hydro compares with its record. */
export interface HydroReport {
  id: string;
  record: SeasonStatistics[];
  /** Measured on a long draw from the model, as the engine would make it. */
  model: SeasonStatistics[];
  /** The steps before stage 1, oldest first, as the model starts from them. */
  past: (number | null)[];
  /** The inflow of stage 1 under each opening. */
  forecast: number[];
}

export interface CaseFit {
  inflows: Case['inflows'];
  /** Of its seasons. */
  period: Period;
  reports: HydroReport[];
  notes: Message[];
  /** Set when the draw held a negative inflow. */
  warning?: Message;
}

/** The values drawn for all the hydros together, and the bounds on the years of each. */
const DRAWN = { values: 192_000, leastYears: 200, mostYears: 4000 };
const STEPS_BEFORE = 5;

function firstStageInflows(theCase: Case): Float64Array[] {
  const model = new InflowModel({ ...theCase, horizon: { ...theCase.horizon, stages: 1 } }, []);
  return model.stages[0].openings.map((_, opening) => followOpenings(model, [opening], 1).inflows);
}

function percentNegative({ series }: InflowRecord): number {
  const values = series.flatMap((one) => present(one.values));
  return Number(((100 * values.filter((value) => value < 0).length) / values.length).toPrecision(2));
}

function describeNegatives(drawn: InflowRecord, record: InflowRecord): Message | undefined {
  const [percent, observed] = [drawn, record].map(percentNegative);
  if (percent === 0) return undefined;
  return inWords((n) => ({
    en: `This model gives a negative inflow in about ${n(percent)}% of ${recordPeriod(record)}s. ${observed > 0 ? `The record has one in ${n(observed)}%.` : 'Multiplicative noise never does.'}`,
    pt: `Este modelo gera afluência negativa em cerca de ${n(percent)}% dos períodos. ${observed > 0 ? `No histórico, isso ocorre em ${n(observed)}%.` : 'O ruído multiplicativo nunca gera.'}`,
  }));
}

/** Inflows that are valid for the case, with the evidence to judge them by; or an `InputError`. A stage takes one step of the record. */
export function fitCase(
  theCase: Case,
  source: InflowRecord,
  matches: Match[],
  options: FitOptions & Years,
): CaseFit {
  const { firstSeason = 1 } = theCase.horizon;
  const whole = recordByHydro(
    source,
    matches.filter(({ series }) => series !== null),
  );
  const [record, seasons] = [withinYears(whole, options), seasonCount(whole)];
  const fit = fitInflows(whole, options, theCase.horizon);
  const fitted = { ...theCase, inflows: fit.inflows };
  for (const { hydro, series } of matches) if (series === null) addInflows(fitted, hydro);
  fitted.inflows = carryFactors(
    theCase.inflows,
    fitted.inflows,
    matches.map(({ hydro }) => hydro),
  );
  parseCase(fitted);

  const years = clamp(DRAWN.values / seasons / matches.length, DRAWN.leastYears, DRAWN.mostYears);
  const drawn = syntheticRecord(fitted, Math.round(years), 1);
  const forecasts = firstStageInflows(fitted);
  const reports = record.series.map((series, at): HydroReport => {
    const hydro = drawn.series.findIndex(({ name }) => name === series.name);
    const statistics = seasonalStatistics(series, seasons);
    const past = Array.from({ length: STEPS_BEFORE }, (_, step) =>
      fit.startsAfter === undefined
        ? cyclic(statistics, firstSeason - 1 - STEPS_BEFORE + step).mean
        : (whole.series[at].values[fit.startsAfter + 1 - STEPS_BEFORE + step] ?? null),
    );
    const forecast = forecasts.map((inflows) => inflows[hydro]);
    return {
      id: series.name,
      record: statistics,
      model: seasonalStatistics(drawn.series[hydro], seasons),
      past,
      forecast,
    };
  });
  return {
    inflows: fitted.inflows,
    period: recordPeriod(record),
    reports,
    notes: describeFit(whole, options, fit),
    warning: describeNegatives(
      { ...drawn, series: drawn.series.filter(({ name }) => reports.some(({ id }) => id === name)) },
      record,
    ),
  };
}
