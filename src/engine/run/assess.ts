import { isRiskAverse } from '../case/risk';
import { System } from '../model/system';
import { measureDistance } from './distance';
import type { PathSet } from '../simulation/paths';
import type { PolicySource, Simulations } from './previews';
import type { Session } from './session';
import type { SimulationRequest, Simulator } from './simulator';
import { checkBound } from '../sddp/self-check';

export interface Policies {
  session: Session;
  simulator: Simulator;
  sources: PolicySource[];
}

type Manner = Omit<SimulationRequest, 'policy' | 'cuts' | 'paths'>;

/**
 * Simulates each policy once `whenReady` says how, and measures the distances between the bounds. Undefined if
 * any of it was stopped.
 */
export async function assessPolicies(
  { session, simulator, sources }: Policies,
  paths: PathSet,
  goesOn: () => boolean,
  whenReady: (source: PolicySource) => Promise<Manner | undefined> | Manner,
): Promise<Simulations | undefined> {
  const { theCase } = session;
  const records = [...new Set(sources.map(({ record }) => record))];
  const entries = await Promise.all(
    sources.map(async (source) => {
      const manner = await whenReady(source);
      if (!manner || paths.count === 0) return manner && [];
      const { policy, record } = source;
      const simulation = await simulator.simulate({
        policy,
        cuts: record.cuts,
        paths,
        ...manner,
      });
      return simulation && [[policy, simulation] as const];
    }),
  );
  if (!entries.every((entry) => entry !== undefined)) return undefined;
  const simulations: Simulations = Object.fromEntries(entries.flat());

  const measures = paths.kind === 'sample' && !isRiskAverse(theCase);
  const distances = await Promise.all(
    records.map(({ cuts }) => (measures ? measureDistance(session, cuts, paths.count, goesOn) : undefined)),
  );
  if (measures && !goesOn() && distances.includes(undefined)) return undefined;
  records.forEach((record, index) => {
    const simulation = simulations[record.plan.name];
    if (!simulation) return;
    if (simulation.exact && !isRiskAverse(theCase))
      checkBound(new System(theCase), record.lowerBound, simulation.fullCost.mean, false);
    record.noteCost(record.iterations, simulation.fullCost);
    record.noteDistance(distances[index]);
  });
  return simulations;
}
