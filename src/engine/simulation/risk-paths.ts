import { followOpenings, type InflowPath } from '../inflow/paths';
import { STREAMS, uniform } from '../inflow/sampling';
import { TwoStageProblem } from '../model/two-stage-problem';
import { riskMeasure } from '../case/risk';
import type { Operator } from './operator';

/**
 * Some sampled paths whose openings are as likely as their risk weights.
 * Weighing ordinary paths instead would multiply a ratio at every stage, and leave all to one or two of them.
 */
export function riskWeightedPaths(
  operator: Operator,
  seed: number,
  first: number,
  count: number,
): InflowPath[] {
  const { model } = operator;
  const { system, layout } = model;
  const draws = Array.from({ length: count }, (_, path) =>
    system.inflows.stages.map((_, stage) => uniform(seed, STREAMS.simulation, first + path, stage)),
  );
  const weigh = riskMeasure(system.risk);
  const start = operator.start();
  const states = draws.map(() => start.slice());
  const chosen = draws.map((): number[] => []);
  const scratch = new Float64Array(layout.size);

  system.inflows.stages.forEach(({ openings, dryToWet }, stage) => {
    const built = model.buildStage(stage);
    const problem = built instanceof TwoStageProblem ? built.recourse : built;
    const probabilities = Float64Array.from(dryToWet, (opening) => openings[opening].probability);
    states.forEach((state, path) => {
      if (built instanceof TwoStageProblem) built.commit(state);
      const costs = Float64Array.from(dryToWet, (opening) => problem.evaluate(state, opening, scratch));
      let below = 0;
      const rank = weigh(costs, probabilities).findIndex((weight) => draws[path][stage] < (below += weight));
      const opening = dryToWet[rank < 0 ? dryToWet.length - 1 : rank];
      chosen[path].push(opening);
      problem.advance(state, opening, scratch);
      state.set(scratch);
    });
    built.reset();
  });
  return chosen.map((openings) => followOpenings(system.inflows, openings, 1));
}
