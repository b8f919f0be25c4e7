// The door to the users of runs: comparison, replay, water values and the exported LP.

export * from './chances';
export * from './comparison';
export { listYears, notableWindows, yearsOf, type NotableWindows } from './replay/notable';
export { replay, type Replay, type ReplayJob } from './replay/replay';
export { expectedInflowPower, recordWindows, type RecordWindow } from './replay/windows';
export {
  bandEdges,
  bandsInUse,
  energiesPerStorage,
  STORAGE_BANDS,
  valuedStores,
  type Store,
} from './water-values/storage-bands';
export { waterValues, type WaterValueJob, type WaterValues } from './water-values/water-values';
export { writeTreeLp } from '../export/tree-lp';
