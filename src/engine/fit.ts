// The door to inflow records, and the models that are fitted to them.

export { fitCase, type CaseFit, type HydroReport } from './inflow/fit/case-fit';
export { checkYears, needsAdditiveNoise } from './inflow/fit/checks';
export { fitInflows } from './inflow/fit/fit';
export {
  fedFromUpstream,
  matchHydros,
  recordByHydro,
  seriesOf,
  unusedSeries,
  type Match,
} from './inflow/fit/matching';
export { describeFit, describeMissing, listSome } from './inflow/fit/notes';
export { DEFAULT_FIT, HIGHEST_ORDER, type FitOptions } from './inflow/fit/options';
export {
  describeThin,
  inPeriod,
  inStages,
  isLeap,
  joinRecords,
  seasonOfDay,
  usualPeriod,
  type NotedRecord,
} from './inflow/fit/periods';
export {
  lastYear,
  nameStep,
  recordOf,
  recordPeriod,
  seasonCount,
  seasonName,
  seasonsOf,
  withinYears,
  yearCount,
  type InflowRecord,
  type RecordSeries,
  type Years,
} from './inflow/fit/record';
export { meanOf, present, spreadOf, type SeasonStatistics } from './inflow/fit/statistics';
export { syntheticRecord } from './inflow/fit/synthetic';
export { outlookOf, type Prospect } from './inflow/outlook';
