// The door to cases: their schema, checks and series, and those that come with Headwater.

export { BUNDLED_CASES, bundledOriginal } from './bundled';
export * from './calendar';
export { hasEmissions, plantPrice, typicalEmissions, withTypicalEmissions } from './carbon';
export { EXAMPLE_CASE, loadBundled, type BundledName } from './example';
export { carryFactors, isRainUncertain, spreadFactors, wetness } from './factors';
export { GALLERY_CASES, type GalleryName } from './gallery';
export {
  addInflows,
  copyFactors,
  mapFactors,
  neutralNoise,
  renameFactors,
  renameInflows,
} from './inflow-tables';
export { withoutLabels } from './labels';
export { CASE_LIMITS } from './limits';
export { itemsOf, LISTS, PLANT_LISTS, SERIES_FIELDS, type Item, type ListName } from './lists';
export {
  FACTOR_FIELDS,
  hasFactors,
  idsWithFactor,
  openingCounts,
  openingsOf,
  probabilitiesOf,
  unstatedProbability,
  type CaseOpening,
  type FactorField,
} from './openings';
export {
  capacityOf,
  groupKey,
  groupOf,
  isInGroup,
  plantGroups,
  plantsIn,
  type PlantGroup,
} from './plant-groups';
export { isRiskAverse, riskMeasure } from './risk';
export {
  hydrosByStorage,
  nominalEnergies,
  isCanal,
  spillTarget,
  storableEnergies,
  storedEnergyWhenFull,
} from './rivers';
export type {
  Bus,
  Case,
  Horizon,
  Hydro,
  Inflows,
  LoadBlock,
  ParInflows,
  PlainSeries,
  Risk,
  RuledSeries,
  ScenarioInflows,
  Series,
  Spell,
  Thermal,
  ValueTier,
} from './schema';
export {
  asRuled,
  baseOf,
  cyclic,
  hasRoomToStore,
  hasRules,
  isByStage,
  isDated,
  mapSeries,
  seasonOf,
  seriesAt,
  seriesEntries,
  seriesMax,
  seriesMean,
  stageValues,
  storageRange,
  withParts,
} from './series';
export { seriesIn } from './series-rules';
export { firstProblems, parseShape } from './shape-problems';
export { copiesAmong, joinOpenings, splitOpenings } from './split-openings';
export { noSuchBus, noSuchHydro, noSuchRenewable } from './system-rules';
export { isSmallTree, treeSize } from './tree-size';
export { unitsOf } from './units';
export { findProblems, parseCase } from './validate';
