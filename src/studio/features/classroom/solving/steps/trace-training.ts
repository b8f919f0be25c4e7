import { cyclic, type Case } from '../../../../../engine/case';
import {
  followOpenings,
  openingAt,
  PolicyModel,
  STREAMS,
  textbookSystem,
  type System,
  uniform,
  type InflowModel,
  type Method,
  type Solvers,
} from '../../../../../engine/classroom';
import type { Conditions } from '../conditions';
import { trainExactly } from '../exact-policy';
import { chosenOr, isClose, sum } from '../numbers';
import { Recorder } from './recorder';
import type { Iteration, Trace } from './trace';

/** More than a class will sit through. */
const MOST_ITERATIONS = 40;
const SEED = 1;

/**
 * Trains with one path per iteration until the lower bound reaches the optimum, and keeps every step. `chosen` has the
 * user's openings, by iteration and stage. The others are sampled.
 */
export function traceTraining(theCase: Case, method: Method, chosen: number[][], solvers: Solvers): Trace {
  const system = textbookSystem(theCase);
  const { optimum } = trainExactly(system, method, solvers);
  const model = new PolicyModel(system, method, solvers);
  const recorder = new Recorder(model);
  const iterations: Iteration[] = [];
  let converged = false;
  while (!converged && iterations.length < MOST_ITERATIONS) {
    const openings = chooseOpenings(system.inflows, iterations.length, chosen[iterations.length]);
    const { trials, lowerBound } = recorder.iterate(openings);
    iterations.push({ openings, conditions: conditionsOnOffer(system, openings), trials, lowerBound });
    converged = isClose(lowerBound, optimum, system.units.cost);
  }
  const problems = recorder.chain.problems.map(({ stage, cuts }, problem) => ({
    stage,
    floor: cuts.floor,
    cuts: recorder.cuts[problem],
  }));
  recorder.chain.reset();
  return { theCase, method, problems, iterations, steps: recorder.steps, optimum, converged };
}

/** The first pass starts dry and gets wetter, so that its cuts have something to say. The others are sampled. */
function chooseOpenings(model: InflowModel, iteration: number, chosen: number[] = []): number[] {
  return model.stages.map((inflows, stage) => {
    const sampled = openingAt(inflows, uniform(SEED, STREAMS.training, iteration, stage));
    const usual = iteration === 0 ? cyclic(inflows.dryToWet, stage) : sampled;
    return chosenOr(usual, chosen[stage], inflows.openings.length);
  });
}

function conditionsOnOffer(system: System, sampled: number[]): Conditions[][] {
  const { inflows: model } = system;
  return model.stages.map(({ openings }, stage) =>
    openings.map(({ demandFactors, renewableFactors }, opening) => {
      const { inflows } = followOpenings(model, [...sampled.slice(0, stage), opening], 1);
      const [{ markets }] = system.blocks(stage);
      const renewables = markets.flatMap((market) => market.renewables);
      return {
        inflow: sum([...inflows.subarray(stage * model.hydroCount)]),
        renewable: sum(renewables.map(({ renewable, available }) => available * renewableFactors[renewable])),
        demand: sum(markets.map(({ demand }, bus) => demand * demandFactors[bus])),
      };
    }),
  );
}
