import { TwoStageProblem } from '../model/two-stage-problem';
import { riskMeasure } from '../case/risk';
import type { Operator } from './operator';

/**
 * Turns each path's uniform draws, one a stage, into openings that are as likely as their risk weights.
 * Weighing ordinary paths instead would multiply a ratio at every stage, and leave all to one or two of them.
 */
export function riskWeightedOpenings(operator: Operator, draws: number[][]): number[][] {
  const { model } = operator;
  const { system, layout } = model;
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
  return chosen;
}
