import type { InflowModel } from '../inflow/inflow-model';
import { openingAt, STREAMS, uniform } from '../inflow/sampling';
import type { Chain } from './chain';
import type { TrialSource } from './pass';

export interface Sampling {
  seed: number;
  /** How far the driest paths lean. At 0.5 their median opening is the 35th percentile; at 0 none leans. */
  dryTilt?: number;
}

/**
 * The openings of one training path. Much of the cost comes from rare droughts, so a path may lean toward
 * dry openings, by an amount of its own. That moves only where the cuts are made, never what they say.
 */
export function trialOpenings(model: InflowModel, { seed, dryTilt = 0 }: Sampling, path: number): number[] {
  const draw = (stage: number) => uniform(seed, STREAMS.training, path, stage);
  const exponent = 1 + dryTilt * draw(-1);
  return model.stages.map((inflows, stage) => openingAt(inflows, draw(stage) ** exponent));
}

/** The forward pass: follows the policy along each path, which names one opening of each stage. */
export function alongPaths(chain: Chain, paths: number[][]): TrialSource {
  return {
    keepsEveryCut: true,
    visit() {
      let states = paths.map(() => chain.initialState);
      return chain.problems.slice(0, -1).map(({ stage }, problem) => {
        const advance = (state: Float64Array, path: number) =>
          chain.advance(problem, state, stage < 0 ? 0 : paths[path][stage]);
        return (states = states.map(advance));
      });
    },
  };
}

/** The states that `leftBy` names for each problem, and all that the policy can reach from them. */
export function subtreesBelow(chain: Chain, leftBy: (problem: number) => Float64Array[]): TrialSource {
  const { stages } = chain.model.system.inflows;
  return {
    visit() {
      let reached: Float64Array[] = [];
      return chain.problems.slice(0, -1).map(({ stage }, problem) => {
        const children = (state: Float64Array) =>
          stages[stage].openings.map((_, opening) => chain.advance(problem, state, opening));
        return (reached = [...reached.flatMap(children), ...leftBy(problem)]);
      });
    },
  };
}
