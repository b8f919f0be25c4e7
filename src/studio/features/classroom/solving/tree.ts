import { treeSize, type Case } from '../../../../engine/case';
import type { PolicyName } from '../../../../engine/study';
import {
  Operator,
  simulate,
  textbookSystem,
  treeOpenings,
  treePath,
  type Method,
  type PolicyModel,
  type Solvers,
} from '../../../../engine/classroom';
import { trainExactly } from './exact-policy';
import { indices } from './numbers';
import { toOperation } from './operation';
import type { PolicyTree, ScenarioTree, TreeNode } from './tree-nodes';

/** Operates every path of a small case under the three policies. `method` trains the consistent one. */
export function solveTree(theCase: Case, method: Method, solvers: Solvers): ScenarioTree {
  const system = textbookSystem(theCase);
  const planning = trainExactly(system, 'hd', solvers).model;
  const consistent = trainExactly(system, method, solvers).model;
  return {
    theCase,
    method,
    branches: system.inflows.stages.map(({ openings }) => openings.length),
    powerUnit: system.units.power,
    policies: {
      planning: operateTree(planning, 'planning'),
      inconsistent: operateTree(planning, 'inconsistent'),
      consistent: operateTree(consistent, 'consistent'),
    },
  };
}

function operateTree(model: PolicyModel, policy: PolicyName): PolicyTree {
  const { system } = model;
  const { inflows, reservoirs, reportStages } = system;
  const paths = indices(treeSize(system.source)).map((path) => treePath(inflows, path));
  const stages = inflows.stages.map((): TreeNode[] => []);
  const pathCosts = paths.map(() => 0);
  let expectedCost = 0;

  simulate(new Operator(model, policy, true), paths, (path, stage, dispatch) => {
    const openings = treeOpenings(inflows, path);
    const discounted = system.discount ** stage * dispatch.cost;
    pathCosts[path] += discounted;
    if (stage < reportStages) expectedCost += paths[path].weight * discounted;

    const isFirstThroughNode = openings.slice(stage + 1).every((opening) => opening === 0);
    if (isFirstThroughNode) {
      const inflow = paths[path].inflows.subarray(stage * reservoirs.length, (stage + 1) * reservoirs.length);
      const operation = toOperation(system, stage, inflow, dispatch);
      stages[stage].push({ ...operation, probability: 0, costSoFar: pathCosts[path] });
    }
    stages[stage][stages[stage].length - 1].probability += paths[path].weight;
  });
  return { stages, expectedCost };
}
