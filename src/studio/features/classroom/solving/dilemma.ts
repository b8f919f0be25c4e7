import type { Case } from '../../../../engine/case';
import {
  Dispatch,
  followOpenings,
  StateLayout,
  textbookSystem,
  type Solvers,
} from '../../../../engine/classroom';
import { trainExactly } from './exact-policy';
import { combine, peakOf, traceCurve, valueAt, type Curve, type Point } from './future/curve';
import { ExactFuture } from './future/exact-future';
import { chosenOr, isClose, sum } from './numbers';
import { toOperation, type Operation } from './operation';
import { mostKept, shortSightedStage } from './short-sighted';

/** The first stage's costs against the water kept in the first reservoir. Any others keep what is best. */
export interface Dilemma {
  theCase: Case;
  /** The total inflow of each opening, and the one that came. */
  inflows: number[];
  opening: number;
  now: Curve;
  /** Discounted, and exact. */
  later: Curve;
  total: Curve;
  best: Point;
}

/** The case must have a reservoir. Without a valid `chosen` opening, the driest comes. */
export function solveDilemma(theCase: Case, chosen: number | undefined, solvers: Solvers): Dilemma {
  const system = textbookSystem(theCase);
  const { openings, dryToWet } = system.inflows.stages[0];
  const opening = chosenOr(dryToWet[0], chosen, openings.length);
  const inflows = openings.map((_, each) => [...followOpenings(system.inflows, [each], 1).inflows]);

  const { model } = trainExactly(system, 'hd', solvers);
  const start = model.layout.initialState();
  const optimal = new Float64Array(start.length);
  const planned = model.buildStage(0);
  planned.advance(start, opening, optimal);
  planned.reset();

  function costNow(kept: number) {
    const problem = shortSightedStage(system, 0, [...optimal].with(0, kept), [], solvers);
    const slopes = new Float64Array(start.length);
    const y = problem.evaluate(start, opening, slopes);
    problem.reset();
    // Keeping one more unit costs what having one more would save.
    return { x: kept, y, slope: -slopes[0] };
  }
  const low = system.limits(0)[0].minStorage;
  const [high] = mostKept(system, 0, start, inflows[opening], [...optimal]);
  const costs = traceCurve(costNow, low, high);
  // Keeping less than the demand leaves over would only throw water away.
  const now = costs.slice(costs.findLastIndex(({ y }) => isClose(y, costs[0].y, peakOf(costs))));

  const future = new ExactFuture(model, 0).curve([...optimal], 0);
  const storages = [now[0].x, ...future.map(({ x }) => x).filter((x) => x > now[0].x && x < high), high];
  const later = [...new Set(storages)].map((x) => ({ x, y: system.discount * valueAt(future, x) }));
  const total = combine(now, later, (a, b) => a + b);
  const least = Math.min(...total.map(({ y }) => y));
  const best = total[total.findIndex(({ y }) => isClose(y, least, system.units.cost))];
  return { theCase, inflows: inflows.map(sum), opening, now, later, total, best };
}

/** The cheapest first stage that leaves `kept` in a case's only reservoir. */
export function operateKeeping(theCase: Case, opening: number, kept: number, solvers: Solvers): Operation {
  const system = textbookSystem(theCase);
  const { inflows } = followOpenings(system.inflows, [opening], 1);
  const inflow = inflows.subarray(0, 1);
  const problem = shortSightedStage(system, 0, [kept], [], solvers);
  const dispatch = new Dispatch(system);
  problem.solve(new StateLayout(system, 'hd').initialState(), inflow);
  problem.readDispatch(dispatch, true);
  problem.reset();
  return toOperation(system, 0, inflow, dispatch);
}
