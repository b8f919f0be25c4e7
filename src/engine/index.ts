// The engine's door: all that the studio, the command and the library may use. `src/library` publishes a small part.

export {
  describeProblem,
  InputError,
  LANGUAGES,
  orRefusal,
  refuse,
  type Language,
  type Message,
  type Problem,
} from './message';

export { additionsIn, type Addition } from './case/additions';
export { BUNDLED_CASES, type BundledName } from './case/bundled';
export { BRAZIL_SCENARIOS, type Scenario } from './case/brazil-scenarios';
export { GALLERY_CASES, type GalleryName } from './case/gallery';
export { isMonthly, stagesPerYear } from './case/calendar';
export { asBuilt, isBlank } from './case/edit/as-built';
export { addBlock, deleteBlocks, replaceBlocks, withShare } from './case/edit/blocks';
export {
  putBack,
  SERVICE_FIELDS,
  seriesOf,
  spellsIn,
  stagesOut,
  stageValues,
  takeOut,
  withGrowth,
  type Spell,
} from './case/edit/dated';
export { describeChange } from './case/edit/describe';
export { describeRefusal, fieldTitle, notANumber } from './case/edit/describe-refusal';
export { describeFactor, describeGroup, describeScaling } from './case/edit/describe-scaling';
export { diffCases, listChanges, type Change } from './case/edit/diff';
export { FIELD_DEFAULTS, FIELD_NAMES, fieldValue, type Field } from './case/edit/fields';
export {
  addInflows,
  mapFactors,
  neutralNoise,
  renameFactors,
  renameInflows,
} from './case/edit/inflow-tables';
export {
  addItem,
  blankCase,
  deleteItems,
  duplicateItems,
  itemsOf,
  LISTS,
  renameItems,
  setField,
  setItems,
  type Item,
  type ListName,
} from './case/edit/items';
export {
  capacityOf,
  groupKey,
  noticeOf,
  plantGroups,
  plantsIn,
  setFirstStage,
  setNotice,
  type PlantGroup,
} from './case/edit/plant-groups';
export { widestSpread } from './case/edit/rain-spread';
export { revertChange } from './case/edit/revert';
export { scaleCase, scalingKey, scalingsOf, times, type Scaling } from './case/edit/scaling';
export { carryFactors, isRainUncertain } from './case/edit/factors';
export { factorBetween, findSlider, moveAmong, type Slider } from './case/edit/slider';
export {
  variationOf,
  VARYING_LISTS,
  withVariation,
  type Variation,
  type VaryingList,
} from './case/edit/variation';
export { unitsOf } from './case/units';
export { isSame } from './case/is-same';
export { CASE_LIMITS } from './case/limits';
export { clamp, tidy } from './case/numbers';
export {
  hasFactors,
  FACTOR_FIELDS,
  idsWithFactor,
  openingCounts,
  openingsOf,
  unstatedProbability,
  type FactorField,
} from './case/openings';
export { setAt, valueAt, type Path } from './case/path';
export { entryOf, mapValues } from './case/records';
export type {
  Bus,
  Case,
  Hydro,
  Inflows,
  LoadBlock,
  ParInflows,
  Risk,
  ScenarioInflows,
  Series,
  Thermal,
} from './case/schema';
export {
  cyclic,
  isDated,
  mapSeries,
  seasonOf,
  seriesAt,
  seriesEntries,
  seriesMax,
  seriesMean,
  storageRange,
  withSpell,
} from './case/series';
export { firstProblems, parseShape } from './case/shape-problems';
export { noSuchBus, noSuchHydro, noSuchRenewable } from './case/system-rules';
export { isSmallTree, treeSize } from './case/tree-size';
export { retiredIds, followRenames, noteDeleted, type Deleted } from './case/edit/renames';
export { findProblems, parseCase } from './case/validate';
export { inWords, joinMessages, quote, simplify, suggest } from './case/wording';

export { writeTreeLp } from './export/tree-lp';

export { fitCase, type CaseFit, type HydroReport } from './inflow/fit/case-fit';
export { checkYears, needsAdditiveNoise } from './inflow/fit/checks';
export { DEFAULT_FIT, fitInflows, HIGHEST_ORDER, type FitOptions } from './inflow/fit/fit';
export { matchHydros, recordByHydro, type Match } from './inflow/fit/matching';
export { describeFit, describeMissing, listSome } from './inflow/fit/notes';
export {
  joinRecords,
  lastYear,
  MONTH_NAMES,
  MONTHS,
  nameMonth,
  withinYears,
  yearCount,
  type InflowRecord,
  type RecordSeries,
} from './inflow/fit/record';
export { meanOf, present, spreadOf, type MonthStatistics } from './inflow/fit/statistics';
export { syntheticRecord } from './inflow/fit/synthetic';
export { outlookOf, type Prospect } from './inflow/outlook';

export { SolverError } from './lp/program';

export { nominalEnergies } from './model/prices';
export { policyShape } from './model/state';
export { isRiskAverse } from './model/system';

export { riskMeasure } from './sddp/risk';

export { addedTotals, type AddedTotals } from './study/added-totals';
export {
  checkComparable,
  compareCases,
  compareSeries,
  type CaseComparison,
} from './study/comparison/compare-cases';
export {
  costDifference,
  coverSamePeriod,
  type Difference,
  type PathCosts,
} from './study/comparison/difference';
export { explainEdit, type Explanation, type Shift } from './study/comparison/explain';
export {
  MEASURES,
  type Basis,
  type CostChange,
  type CostChanges,
  type Measure,
  type StudiedCase,
} from './study/comparison/measures';
export { estimatePriceEdit } from './study/comparison/repricing';
export type { ComparisonProgress, FinishedRun } from './study/comparison/runner';
export { EngineError } from './study/engine-error';
export { Engine, type EnginePool, type RemoteEngine } from './study/engine';
export { fuelResults, rankByPrice, type FuelResult, type PriceExposure } from './study/fuels';
export type { TrainedPolicies, TrainedPolicy } from './study/policy';
export { replay, type Replay, type ReplayJob } from './study/replay/replay';
export { driestWindow, expectedInflowPower, recordWindows, type RecordWindow } from './study/replay/windows';
export {
  POLICIES,
  QUANTITIES,
  type Breakdown,
  type Estimate,
  type Fan,
  type PlantResult,
  type PolicyName,
  type Progress,
  type Quantity,
  type Simulation,
  type SlackWarning,
  type StopReason,
  type StudyResult,
  type TrainedName,
  type Training,
} from './study/results';
export { Run, type RunOptions } from './study/run';
export {
  CONSISTENT_METHODS,
  DISSERTATION_RULE,
  MAX_DRY_TILT,
  MAX_ITERATIONS,
  MAX_LANES,
  MAX_PATHS,
  METHODS,
  PRESETS,
  settingsSchema,
  type Method,
  type PresetName,
  type RunSettings,
  type StabilityRule,
} from './study/settings';
export { distanceOf, SETTLING_DISTANCE, settlingOf, widestDistance } from './study/settling';
export type { Round } from './study/results';
export type { Numbers } from './lp/growing-array';
export { scopeOf, type Scope } from './study/training/plan';
export { unservedDemand } from './study/unserved-demand';
export { bandFloor, bandsInUse, STORAGE_BANDS, valuedHydros } from './study/water-values/storage-bands';
export { waterValues, type WaterValueJob, type WaterValues } from './study/water-values/water-values';
