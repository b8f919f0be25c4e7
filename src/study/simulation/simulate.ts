import type { InflowPath } from '../../inflow/paths';
import { Dispatch } from '../../model/dispatch';
import type { Operator } from './operator';

/** Sees each stage of each path. Its arguments are overwritten after it returns. */
export type Visitor = (path: number, stage: number, dispatch: Dispatch, next: Float64Array) => void;

function areEqual(a: Float64Array, b: Float64Array): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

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
  const dispatch = new Dispatch(system);
  const inflow = new Float64Array(hydros);
  const next = new Float64Array(layout.size);
  const start = operator.start(paths[0].initialLags);
  const states = paths.map(({ initialLags }) =>
    areEqual(initialLags, paths[0].initialLags) ? start.slice() : operator.start(initialLags),
  );
  const sharesNode = states.map((state, path) => path > 0 && areEqual(state, states[path - 1]));

  for (let stage = 0; stage < stages; stage++) {
    for (let path = 0; path < paths.length; path++) {
      const { inflows } = paths[path];
      for (let hydro = 0; hydro < hydros; hydro++) {
        if (inflow[hydro] !== inflows[stage * hydros + hydro]) sharesNode[path] = false;
        inflow[hydro] = inflows[stage * hydros + hydro];
      }
      if (!sharesNode[path]) operator.operate(stage, states[path], inflow, next, dispatch);
      visit(path, stage, dispatch, next);
      states[path].set(next);
    }
    operator.reset(stage);
  }
}
