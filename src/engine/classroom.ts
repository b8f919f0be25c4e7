// The engine's second door. The classroom shows the insides of training, so it alone may use them.

export { LpFile, scaleTerms, type LpTerm } from './export/lp-file';
export { defineCost, weighByRisk } from './export/risk-rows';

export { InflowModel } from './inflow/inflow-model';
export { followOpenings, treeOpenings, treePath } from './inflow/paths';
export { openingAt, STREAMS, uniform } from './inflow/sampling';

export { CutPool } from './lp/cut-pool';
export type { LpSolution } from './lp/program';
export { Solvers } from './lp/solvers';

export { commitmentsInState } from './model/commitments';
export type { Commitment } from './model/markets';
export { DispatchProblem } from './model/dispatch-problem';
export { Dispatch, thermalOutputs } from './model/dispatch';
export { METHODS, type Method } from './model/method';
export { PolicyModel } from './model/policy-model';
export type { StageOperation } from './model/stage-operation';
export type { StageProblem } from './model/stage-problem';
export { StateLayout } from './model/state';
export { textbookSystem, type System } from './model/system';
export { TwoStageProblem } from './model/two-stage-problem';

export { Chain } from './sddp/chain';
export { passUntilExact, runPass, type CutWatcher } from './sddp/pass';
export { alongPaths, subtreesBelow } from './sddp/trial-sources';

export { Operator } from './simulation/operator';
export { simulate } from './simulation/simulate';
export { WholeTree } from './sddp/whole-tree';
