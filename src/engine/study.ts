// The door to runs: their settings, the engines that work for them, and their results.

export type { Numbers } from './lp/growing-array';
export { SolverError } from './lp/program';
export type { SolveCounts } from './lp/solvers';
export { CONSISTENT_METHODS, METHODS, type Method } from './model/method';
export { policyShape } from './model/state';
export { operationTotals, type OperationTotals } from './results/operation-totals';
export { emissionsOf, withoutCarbon } from './results/carbon';
export { discountedYears, itemEarnings, type ItemEarning } from './results/earnings';
export { fanOf, SERIES_QUANTITIES, type SeriesName } from './results/series-names';
export { costDifference, coverSamePeriod, type Difference, type PathCosts } from './results/cost-difference';
export {
  figuresOf,
  figuresOfRound,
  roundToInterval,
  signOf,
  trainingError,
  type Figures,
} from './results/figures';
export { fuelResults, rankByPrice, type FuelResult, type PriceExposure } from './results/fuels';
export { scopeOf, type Scope } from './results/plan';
export type { TrainedPolicies, TrainedPolicy } from './results/policy';
export {
  MAX_PATHS,
  MEASURES,
  POLICIES,
  QUANTITIES,
  TRAINER,
  trainingOf,
  type Breakdown,
  type Chance,
  type Estimate,
  type Fan,
  type Measure,
  type PlantResult,
  type PolicyName,
  type Progress,
  type Quantity,
  type Round,
  type Simulation,
  type SlackWarning,
  type StopReason,
  type StudyResult,
  type TrainedName,
  type Training,
} from './results/results';
export {
  DISSERTATION_RULE,
  MAX_DRY_TILT,
  MAX_ITERATIONS,
  MAX_LANES,
  PRESETS,
  settingsSchema,
  type PresetName,
  type RunSettings,
  type StabilityRule,
} from './results/settings';
export { distanceOf, settlingOf, widestDistance, type Settling } from './results/settling';
export { estimate } from './results/statistics';
export { withEveryStorage, withoutFixedStorages } from './results/storage-slopes';
export { unservedDemand } from './results/unserved-demand';
export { shareOf, verdictOf } from './results/verdict';
export { EngineError } from './run/engine-error';
export { Run, type RunOptions } from './run/run';
export { furtherSettings } from './run/stopping';
export { Engine, type EnginePool, type RemoteEngine } from './worker/engine';
