import { isRiskAverse } from '../case/risk';
import { STREAMS } from '../inflow/sampling';
import { System } from '../model/system';
import type { PolicyName, Simulations } from '../results/results';
import { checkBound } from '../sddp/self-check';
import type { PathSet } from '../simulation/paths';
import type { Session } from './session';
import { chunkSize, measureDistance, simulatePolicy, type SimulationRequest } from './simulator';
import type { Trainer } from './trainer';

/** Simulates the policies that use a training's cuts. Undefined if the run was stopped first. */
async function simulateAll(
  session: Session,
  trainer: Trainer,
  request: Omit<SimulationRequest, 'policy' | 'cuts'>,
): Promise<Simulations | undefined> {
  const { plan, cuts, record } = trainer;
  const policies: PolicyName[] = plan.servesInconsistent ? [plan.name, 'inconsistent'] : [plan.name];
  const all = await Promise.all(
    policies.map((policy) => simulatePolicy(session, { ...request, policy, cuts })),
  );
  if (!all.every((simulation) => simulation !== undefined)) return undefined;
  trainer.noteCost(record.iterations, all[0].fullCost);
  return Object.fromEntries(policies.map((policy, index) => [policy, all[index]]));
}

/** A training's part of a whole result: its simulations, and the distance between its bounds, which it notes. */
export async function assess(
  session: Session,
  trainer: Trainer,
  request: Omit<SimulationRequest, 'policy' | 'cuts'>,
): Promise<Simulations | undefined> {
  const { theCase } = session;
  const { plan, cuts, record } = trainer;
  if (request.paths.count === 0) return {};
  // The whole tree's cost gives the distance exactly, unless the bound is on a risk-adjusted cost.
  const isExact = request.paths.kind === 'tree' && !isRiskAverse(theCase);
  const measures = !isExact && record.stopReason !== 'boundsMet';
  const [simulations, distance] = await Promise.all([
    simulateAll(session, trainer, request),
    measures ? measureDistance(session, { ...request, policy: plan.name, cuts }) : undefined,
  ]);
  const own = simulations?.[plan.name];
  if (!own || (measures && !distance)) return undefined;
  if (isExact) checkBound(new System(theCase), record.lowerBound, own.fullCost.mean, false);
  trainer.note({ distance });
  return simulations;
}

/** A short simulation of the cuts as they stand, for want of a whole result. Training never notices it. */
export async function preview(
  session: Session,
  trainers: Trainer[],
  all: PathSet,
  chunks: number,
): Promise<Simulations> {
  const size = chunks * Math.min(...trainers.map(({ plan }) => chunkSize(session, plan.method)));
  const count = Math.max(2, Math.min(all.count, Math.round(size)));
  const paths: PathSet = session.isSmallTree ? all : { kind: 'sample', count, stream: STREAMS.simulation };
  const parts = trainers.map((trainer) => simulateAll(session, trainer, { paths, despiteStop: true }));
  return Object.assign({}, ...(await Promise.all(parts)));
}
