import { POLICIES, type SeriesName, type Simulation } from '../../../../engine/study';
import type { Outcome } from '../../../state/outcome';

/** Where a fan comes from, so that its paths can be followed again. */
export interface FanSource {
  simulation: Simulation;
  name: SeriesName;
}

/** The run and the policy behind a simulation. A preview has too few paths for a chance, and a replay has no run. */
export function originOf(simulation: Simulation, runs: Outcome[]) {
  for (const { policies, ...run } of runs) {
    const policy = POLICIES.find((one) => run.result.simulations[one] === simulation);
    if (policy && policies && run.result.quality !== 'preview') return { run: { ...run, policies }, policy };
  }
  return undefined;
}
