// The door to cases: their schema, checks and series, and those that come with Headwater.

export { additionsIn, type Addition } from './additions';
export { BUNDLED_CASES } from './bundled';
export * from './calendar';
export { hasEmissions, plantPrice } from './carbon';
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
export { itemsOf, LISTS, PLANT_LISTS, type Item, type ListName } from './lists';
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
export { energiesPerFlow, nominalEnergies } from './prices';
export { isRiskAverse, riskMeasure } from './risk';
export { spillTarget } from './rivers';
export type {
  Bus,
  Case,
  Horizon,
  Hydro,
  Inflows,
  LoadBlock,
  ParInflows,
  Risk,
  ScenarioInflows,
  Series,
  Thermal,
  ValueTier,
} from './schema';
export {
  cyclic,
  hasRoomToStore,
  isDated,
  mapSeries,
  seasonOf,
  seriesAt,
  seriesEntries,
  seriesMax,
  seriesMean,
  storageRange,
  withSpell,
} from './series';
export { firstProblems, parseShape } from './shape-problems';
export { copiesAmong, joinOpenings, splitOpenings } from './split-openings';
export { noSuchBus, noSuchHydro, noSuchRenewable } from './system-rules';
export { isSmallTree, treeSize } from './tree-size';
export { unitsOf } from './units';
export { findProblems, parseCase } from './validate';
