import type { InflowPath } from '../inflow/paths';
import { Dispatch } from '../model/dispatch';
import type { System } from '../model/system';
import { areEqual, ascendingOrder } from '../basics/typed-arrays';
import type { Operator } from './operator';

/** Sees each stage of each path. Its arguments are overwritten after it returns. */
export type Visitor = (path: number, stage: number, dispatch: Dispatch, next: Float64Array) => void;

/**
 * Operates every path, one stage at a time, so that a stage's cuts stay in the cache. Neighbouring paths
 * with the same history share one solve, as a node of the tree must. Each stage starts cold, so the outcome
 * depends on these paths alone and not on what the operator did before.
 */
export function simulate(
  operator: Operator,
  paths: InflowPath[],
  visit: Visitor,
  stages = operator.model.system.stages,
): void {
  const { system, layout } = operator.model;
  const hydros = system.reservoirs.length;
  const { plans } = operator;
  const dispatch = new Dispatch(system);
  const inflow = new Float64Array(hydros);
  const revealed = { path: 0, inflow, opening: system.inflows.stages[0].expected };
  const next = new Float64Array(layout.size);
  const states = operator.begin(paths.map(({ initialLags }) => initialLags));
  const dryToWet = orderByWater(system, paths, states);

  for (let stage = 0; stage < stages; stage++) {
    const { openings, expected } = system.inflows.stages[stage];
    // Siblings stay together, so that a commitment with several optima is the same for them all.
    const followsSibling = states.map(
      (state, path) =>
        path > 0 && areEqual(state, states[path - 1]) && (!plans || plans.agree(path, path - 1)),
    );
    const order = followsSibling.includes(true) ? [...paths.keys()] : dryToWet(stage);
    const sharesNode = (path: number) =>
      followsSibling[path] && meetAlike(system, paths[path], paths[path - 1], stage);
    plans?.fix(
      stage,
      states,
      order.filter((path) => !sharesNode(path)),
    );
    for (const path of order) {
      if (sharesNode(path)) operator.copy(path - 1, path);
      else {
        const { inflows, openings: taken } = paths[path];
        for (let hydro = 0; hydro < hydros; hydro++) inflow[hydro] = inflows[stage * hydros + hydro];
        revealed.path = path;
        revealed.opening = taken ? openings[taken[stage]] : expected;
        operator.operate(stage, states[path], revealed, next, dispatch);
      }
      visit(path, stage, dispatch, next);
      states[path].set(next);
    }
    operator.reset(stage);
  }
}

/** Whether a stage brings two paths the same inflows, wind and demand. */
function meetAlike({ inflows }: System, one: InflowPath, other: InflowPath, stage: number): boolean {
  for (let at = stage * inflows.hydroCount; at < (stage + 1) * inflows.hydroCount; at++)
    if (one.inflows[at] !== other.inflows[at]) return false;
  return !inflows.hasFactors || one.openings?.[stage] === other.openings?.[stage];
}

/** Orders the paths by the energy that they have at hand in a stage. Neighbours are then few pivots apart. */
function orderByWater(system: System, paths: InflowPath[], states: Float64Array[]) {
  const energyPerFlow = system.reservoirs.map((_, hydro) => system.energyPerFlow(hydro));
  const hydros = energyPerFlow.length;
  const energies = new Float64Array(paths.length);
  return (stage: number): number[] => {
    for (let path = 0; path < paths.length; path++) {
      energies[path] = system.storedEnergy(states[path]);
      for (let hydro = 0; hydro < hydros; hydro++)
        energies[path] += energyPerFlow[hydro] * paths[path].inflows[stage * hydros + hydro];
    }
    return ascendingOrder(energies);
  };
}
