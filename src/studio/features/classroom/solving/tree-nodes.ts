import type { Case } from '../../../../engine/case';
import type { Method, PolicyName } from '../../../../engine/study';
import { isClose } from './numbers';
import type { Operation } from './operation';

export interface TreeNode extends Operation {
  /** Of reaching the node. */
  probability: number;
  /** Discounted, from the first stage to this one. */
  costSoFar: number;
}

export interface PolicyTree {
  /** Each stage's nodes. Those that share a parent are neighbours, in the order of the openings. */
  stages: TreeNode[][];
  /** Over the reported stages, as on the Results screen. */
  expectedCost: number;
}

export interface ScenarioTree {
  theCase: Case;
  /** The consistent policy's. */
  method: Method;
  /** The number of openings in each stage. */
  branches: number[];
  /** A typical power, against which rounding is told from a difference. */
  powerUnit: number;
  policies: Record<PolicyName, PolicyTree>;
}

export function pathCount({ stages }: PolicyTree): number {
  return stages[stages.length - 1].length;
}

/** The index of a path's node in each stage. */
export function nodeIndices(tree: PolicyTree, path: number): number[] {
  return tree.stages.map((nodes) => Math.floor((path * nodes.length) / pathCount(tree)));
}

export function nodesOnPath(tree: PolicyTree, path: number): TreeNode[] {
  return nodeIndices(tree, path).map((index, stage) => tree.stages[stage][index]);
}

/** The path through a node that goes on with the same later openings as `path`. */
export function pathThrough(tree: PolicyTree, stage: number, node: number, path: number): number {
  const pathsPerNode = pathCount(tree) / tree.stages[stage].length;
  return node * pathsPerNode + (path % pathsPerNode);
}

/** The path that takes the given opening at each stage. */
export function pathOf({ branches }: ScenarioTree, openings: number[]): number {
  return openings.reduce((path, opening, stage) => path * branches[stage] + opening, 0);
}

/** The forks of the tree, and at how many of them the first-stage plants' output depends on the branch. */
export function countForesight(tree: ScenarioTree, policy: PolicyName): { forks: number; foreseen: number } {
  const slowPlants = tree.theCase.thermals.flatMap(({ firstStage }, index) => (firstStage ? index : []));
  const count = { forks: 0, foreseen: 0 };
  tree.policies[policy].stages.forEach((nodes, stage) => {
    for (let first = 0; first < nodes.length; first += tree.branches[stage]) {
      const differs = ({ thermals }: TreeNode) =>
        slowPlants.some((plant) => !isClose(thermals[plant], nodes[first].thermals[plant], tree.powerUnit));
      count.forks++;
      if (nodes.slice(first, first + tree.branches[stage]).some(differs)) count.foreseen++;
    }
  });
  return count;
}

/** The branches of the fork that a path meets in a stage. Their inflows are the same under every policy. */
export function siblingsOf(
  { policies: { planning }, branches }: ScenarioTree,
  stage: number,
  path: number,
): TreeNode[] {
  const node = nodeIndices(planning, path)[stage];
  const first = node - (node % branches[stage]);
  return planning.stages[stage].slice(first, first + branches[stage]);
}
