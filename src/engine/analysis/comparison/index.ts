export { checkComparable, compareCases, compareSeries, type CaseComparison } from './compare-cases';
export { explainEdit, type Explanation, type Shift } from './explain';
export type { Basis, CostChange, CostChanges, StudiedCase } from './measures';
export { estimatePriceEdit } from './repricing';
export type { ComparisonProgress, FinishedRun } from './runner';
