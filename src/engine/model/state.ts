import type { Case } from '../case/schema';
import { CutPool } from '../lp/cut-pool';
import { commitmentsInState } from './commitments';
import { commitsAhead, type Method } from './method';
import { System } from './system';

/** A state lists the storages, then the commitments, then the inflow lags. */
export interface StateLayout {
  commitmentsAt: number;
  lagsAt: number;
  size: number;
}

export function layOutState(system: System, method: Method): StateLayout {
  const commitmentsAt = system.reservoirs.length;
  const lagsAt = commitmentsAt + commitmentsInState(system, method, 0).length;
  return { commitmentsAt, lagsAt, size: lagsAt + system.inflows.lagCount };
}

/** The state before any decision. Its commitments are zero until the pre-dispatch sets them. */
export function initialState(system: System, layout: StateLayout, lags = system.inflows.initialLags) {
  const state = new Float64Array(layout.size);
  state.set(system.reservoirs.map(({ initialStorage }) => initialStorage));
  state.set(lags, layout.lagsAt);
  return state;
}

/**
 * For each stage problem, the least that the future can cost: the discounted cost of the plants' minimum
 * outputs. Where commitments are made a stage early, the problem that makes them has already paid for them.
 */
export function futureCostFloors(system: System, method: Method): number[] {
  const floors = [0];
  let mustRunOnward = 0;
  for (let stage = system.stages - 1; stage >= (commitsAhead(method) ? 0 : 1); stage--) {
    const markets = system.markets(stage);
    const mustRun = (order: 'all' | 'flexible') =>
      markets.reduce((sum, bus) => sum + bus[order].mustRun.cost, 0);
    floors.push(mustRun(commitsAhead(method) ? 'flexible' : 'all') + system.discount * mustRunOnward);
    mustRunOnward = mustRun('all') + system.discount * mustRunOnward;
  }
  return floors.reverse();
}

/** An empty pool for each stage problem, the pre-dispatch first if there is one. The last stays empty. */
export function createCutPools(system: System, method: Method): CutPool[] {
  const { size } = layOutState(system, method);
  return futureCostFloors(system, method).map((floor) => new CutPool(size, floor));
}

/** The shape that a method's cuts have on a case. */
export function policyShape(theCase: Case, method: Method): { cutWidth: number; problemCount: number } {
  return {
    cutWidth: layOutState(new System(theCase), method).size + 1,
    problemCount: theCase.horizon.stages + (commitsAhead(method) ? 1 : 0),
  };
}
