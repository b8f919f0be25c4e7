import type { InflowModel } from '../inflow/inflow-model';
import { openingAt, STREAMS, uniform } from '../inflow/sampling';
import type { Chain } from './chain';
import type { TrialSource } from './iterate';

export interface Sampling {
  seed: number;
  /** How far the driest passes lean. At 0.5 their median opening is the 35th percentile; at 0 none leans. */
  dryTilt?: number;
}

/**
 * The openings of one forward pass. Much of the cost comes from rare droughts, so a pass may lean toward
 * dry openings, by an amount of its own. That moves only where the cuts are made, never what they say.
 */
export function trialOpenings(
  model: InflowModel,
  { seed, dryTilt = 0 }: Sampling,
  iteration: number,
): number[] {
  const draw = (stage: number) => uniform(seed, STREAMS.training, iteration, stage);
  const exponent = 1 + dryTilt * draw(-1);
  return model.stages.map((inflows, stage) => openingAt(inflows, draw(stage) ** exponent));
}

/** The forward pass: follows the policy through one opening of each stage. */
export function alongPath(chain: Chain, openingsOf: (iteration: number) => number[]): TrialSource {
  return {
    keepsEveryCut: true,
    visit(iteration) {
      const openings = openingsOf(iteration);
      let state = chain.initialState;
      return chain.problems.slice(0, -1).map(({ stage }, problem) => {
        state = chain.advance(problem, state, stage < 0 ? 0 : openings[stage]);
        return [state];
      });
    },
  };
}

export function sampledPaths(chain: Chain, sampling: Sampling): TrialSource {
  return alongPath(chain, (iteration) => trialOpenings(chain.model.system.inflows, sampling, iteration));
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
