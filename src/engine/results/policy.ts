import type { Case } from '../case/schema';
import type { Numbers } from '../lp/growing-array';
import type { TrainedName } from './results';
import type { Method } from '../model/method';

/** What a training learnt, with the case that it holds for. Plain data, in the case's own units. */
export interface TrainedPolicy {
  case: Case;
  method: Method;
  iterations: number;
  /** Numbers in one cut: the intercept, then a slope for each storage, commitment and inflow lag. */
  cutWidth: number;
  /** The cuts of each stage problem, end to end. The pre-dispatch problem, if any, comes first. */
  cuts: Numbers[];
}

/** Brings a worker's copy of a policy's cuts up to date. A run has one policy for each method. */
export interface CutUpdate {
  method: Method;
  /** Each stage problem's new cuts, with a hole where there are none. */
  added: Numbers[];
}

export type TrainedPolicies = Partial<Record<TrainedName, TrainedPolicy>>;
