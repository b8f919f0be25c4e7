import type { Highs } from 'highs';
import { Solvers } from '../lp/solvers';
import { PolicyModel } from '../model/policy-model';
import { System } from '../model/system';
import type { TrainedPolicy } from '../results/policy';
import type { RunSettings } from '../results/settings';

/** A trained policy's stage problems, with a copy of its cuts. */
export function loadPolicy(highs: Highs, policy: TrainedPolicy, { solver }: RunSettings): PolicyModel {
  const model = new PolicyModel(
    new System(policy.case, { anyInflow: true }),
    policy.method,
    new Solvers(highs, solver),
  );
  model.addCuts(policy.cuts);
  return model;
}
