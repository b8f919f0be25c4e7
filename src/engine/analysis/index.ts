// The door to the users of runs: comparison, replay, water values and the exported LP.

export {
  checkComparable,
  compareCases,
  compareSeries,
  type CaseComparison,
} from './comparison/compare-cases';
export { explainEdit, type Explanation, type Shift } from './comparison/explain';
export type { Basis, CostChange, CostChanges, StudiedCase } from './comparison/measures';
export { estimatePriceEdit } from './comparison/repricing';
export type { ComparisonProgress, FinishedRun } from './comparison/runner';
export { listYears, notableWindows, yearsOf, type NotableWindows } from './replay/notable';
export { replay, type Replay, type ReplayJob } from './replay/replay';
export { expectedInflowPower, recordWindows, type RecordWindow } from './replay/windows';
export {
  bandEdges,
  bandsInUse,
  energiesPerStorage,
  STORAGE_BANDS,
  valuedHydros,
  valuedStores,
  type Store,
} from './water-values/storage-bands';
export { waterValues, type WaterValueJob, type WaterValues } from './water-values/water-values';
export { writeTreeLp } from '../export/tree-lp';
