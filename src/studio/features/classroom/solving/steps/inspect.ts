import {
  Dispatch,
  DispatchProblem,
  TwoStageProblem,
  type LpSolution,
  type PolicyModel,
  type StageOperation,
  type StageProblem,
} from '../../../../../engine/classroom';
import { sum } from '../numbers';
import { toOperation } from '../operation';
import type { Branch, Solve } from './trace';

/** The extra water, as a share of the storage unit, that tells which side of a kink a dual is on. */
const NUDGE = 1e-6;

/**
 * Solves one problem and reads all of its answer. At a kink any dual between the two sides is valid, so the
 * duals are taken with a little more water in every reservoir: each is the value of one more unit of water.
 */
export function inspect(
  model: PolicyModel,
  problem: StageProblem,
  state: Float64Array,
  opening: number,
): Solve {
  const nudges = model.system.units.storage.map((unit) => NUDGE * unit);
  const wetter = state.map((value, at) => value + (nudges[at] ?? 0));
  const slopes = new Float64Array(state.length);
  const wetterObjective = problem.evaluate(wetter, opening, slopes);
  const duals = readDuals(problem, wetter);
  return {
    problem: model.pools.indexOf(problem.cuts),
    stage: problem.stage,
    state: [...state],
    cutCount: problem.cuts.count,
    // Followed back along its slopes, so that a cut stays valid even if the nudge crossed a kink.
    objective: wetterObjective - sum(nudges.map((nudge, hydro) => nudge * slopes[hydro])),
    slopes: [...slopes],
    branches: readDecisions(model, problem, state, opening).map((decision, index) => ({
      ...decision,
      ...duals[index],
    })),
  };
}

type Duals = Pick<Branch, 'balanceDuals' | 'waterDuals'>;

/** `problem` has just been solved from `state`. */
function readDuals(problem: StageProblem, state: Float64Array): Duals[] {
  if (problem instanceof DispatchProblem) return [dualsOf(problem.operation, problem.solution)];
  if (!(problem instanceof TwoStageProblem)) return [{ balanceDuals: [], waterDuals: [] }];
  const solution = problem.solve(state);
  return problem.operations.map((operation) => dualsOf(operation, solution));
}

function dualsOf({ balanceRows, water }: StageOperation, { rowDuals }: LpSolution): Duals {
  return {
    balanceDuals: balanceRows.map((row) => rowDuals[row]),
    waterDuals: water.rows.map((row) => rowDuals[row]),
  };
}

type Decision = Omit<Branch, keyof Duals>;

function readDecisions(
  model: PolicyModel,
  problem: StageProblem,
  state: Float64Array,
  opening: number,
): Decision[] {
  if (problem instanceof DispatchProblem) return [operate(model, problem, state, opening)];
  if (problem instanceof TwoStageProblem) {
    problem.commit(state);
    return problem.operations.map((_, each) => operate(model, problem.recourse, state, each));
  }
  const next = new Float64Array(state.length);
  problem.advance(state, opening, next);
  return [{ opening, probability: 1, ...leave(problem, next) }];
}

function operate(
  model: PolicyModel,
  problem: DispatchProblem,
  state: Float64Array,
  opening: number,
): Decision {
  const { system, layout } = model;
  const { stage } = problem;
  const outcome = system.inflows.stages[stage].openings[opening];
  const inflow = new Float64Array(system.reservoirs.length);
  const next = new Float64Array(state.length);
  const dispatch = new Dispatch(system);
  system.inflows.realise(stage, outcome, state, layout.lags.at, inflow);
  problem.advance(state, opening, next);
  problem.readDispatch(dispatch, false);
  return {
    opening,
    probability: outcome.probability,
    operation: toOperation(system, stage, inflow, dispatch),
    ...leave(problem, next),
  };
}

function leave({ cuts }: StageProblem, state: Float64Array) {
  return { next: [...state], futureCost: cuts.valueAt(state) };
}
