export type { FinishedRun, StudiedCase } from '../revisit';
export { checkComparable, compareRuns, type CaseComparison } from './compare-runs';
export { explainEdit, type Explanation, type Shift } from './explain';
export { firstEstimate } from './first-estimate';
export { boundOf, type Basis, type CostChange, type CostChanges } from './measures';
