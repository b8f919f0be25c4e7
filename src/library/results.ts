// What the library returns and `--json` prints. It is a public contract: add to it, but never rename or remove.
import {
  operationTotals,
  distanceOf,
  emissionsOf,
  figuresOf,
  trainingOf,
  settlingOf,
  unservedDemand,
  type OperationTotals,
  type Estimate,
  type Method,
  type PolicyName,
  type SlackWarning,
  type StopReason,
  type StudyResult as RunResult,
} from '../engine/study';
import type { Case } from '../engine/case';
import { plantTotals, policyBreakdown, type PlantTotals, type PolicyBreakdown } from './breakdown';
import { warningSentences } from './warnings';

/** A headline figure. `halfWidth` is the noise of the paths alone. */
export interface TotalEstimate extends Estimate {
  /** Also allows for unfinished training. 0 when exact. */
  totalHalfWidth: number;
}

/** In the case's own money. With `paths: 0`, what needs a simulation is `null`. */
export interface PolicyResult extends OperationTotals {
  /** Of the training whose cuts it uses. */
  method: Method;
  iterations: number;
  stopReason: StopReason;
  /** How many were simulated. */
  paths: number;
  /** Over the reported stages. */
  cost: TotalEstimate | null;
  /** Over the whole horizon. */
  fullCost: Estimate | null;
  /** Share of the paths with a deficit in a reported stage. */
  deficitProbability: number | null;
  /** The ends of its 95% interval, over the paths. */
  deficitRange: { low: number; high: number } | null;
  /** Expected tonnes over the reported stages, not discounted. */
  emissions: number | null;
  /** A sentence for each entry of `unserved` and `slacks`. */
  warnings: string[];
  /** The last-resort slacks in use. */
  slacks: SlackWarning[];
  /** Each bus that leaves a tenth or more of its demand unserved. */
  unserved: { bus: string; share: number }[];
  /** Each thermal plant, by id. */
  plants: Record<string, PlantTotals> | null;
  breakdown: PolicyBreakdown | null;
}

interface Bound {
  /** Over the whole horizon; risk-adjusted if `riskAverse`. */
  lowerBound: number;
  /** How far that is under the policy's whole-horizon cost, as a share of it. `null` if `riskAverse`. */
  distance: Estimate | null;
}

interface RunFacts {
  /** How far more training may move the figures: a long way if `unsettled`, a little if `nearly`. */
  settling: 'preview' | 'unsettled' | 'nearly' | 'settled' | 'exact';
  /** Of a run in rounds: each whole result on the way, the last being this one. */
  rounds?: ({ iterations: number; paths: number } & Partial<
    Record<'gap' | 'benefit' | 'evosai', Estimate>
  >)[];
  riskAverse: boolean;
  /** How many LPs each solver answered. */
  solves: { fastPath: number; highs: number; precise?: number };
}

export interface SolveResult extends PolicyResult, Bound, RunFacts {}

export interface StudyResult extends RunFacts {
  planning: PolicyResult & Bound;
  /** Operates with the planning policy's cuts, so it has no bound. */
  inconsistent: PolicyResult;
  consistent: PolicyResult & Bound;
  /** Inconsistent less planning. */
  gap: TotalEstimate | null;
  /** Inconsistent less consistent. */
  benefit: TotalEstimate | null;
  /** Consistent less planning. */
  evosai: TotalEstimate | null;
}

export function solveResult(theCase: Case, result: RunResult): SolveResult {
  return {
    ...policyResult(theCase, result, result.trainings.planning ? 'planning' : 'consistent'),
    ...runFacts(result),
  };
}

export function studyResult(theCase: Case, result: RunResult): StudyResult {
  const { differences } = result;
  const figures = figuresOf(result);
  const { lowerBound, distance, ...inconsistent } = policyResult(theCase, result, 'inconsistent');
  return {
    planning: policyResult(theCase, result, 'planning'),
    inconsistent,
    consistent: policyResult(theCase, result, 'consistent'),
    gap: withTotal(differences?.gap, figures.gap),
    benefit: withTotal(differences?.benefit, figures.benefit),
    evosai: withTotal(differences?.evosai, figures.evosai),
    ...runFacts(result),
  };
}

const withTotal = (estimate?: Estimate, whole?: Estimate): TotalEstimate | null =>
  estimate && whole ? { ...estimate, totalHalfWidth: whole.halfWidth } : null;

function runFacts(result: RunResult): RunFacts {
  const { riskAverse, solves } = result;
  const rounds = result.rounds?.map(({ iterations, paths, differences }) => ({
    iterations,
    paths,
    ...differences,
  }));
  return { riskAverse, solves, settling: settlingOf(result), ...(rounds && { rounds }) };
}

function policyResult(theCase: Case, result: RunResult, name: PolicyName) {
  const trainedName = trainingOf(name);
  const training = result.trainings[trainedName];
  const simulation = result.simulations[name];
  // Only the command's Ctrl+C can end a run before a training has begun.
  const trained = {
    method: training?.method,
    lowerBound: training?.lowerBound,
    iterations: training?.iterations,
    stopReason: training?.stopReason,
  } as Pick<SolveResult, 'method' | 'lowerBound' | 'iterations' | 'stopReason'>;
  return {
    ...trained,
    distance: distanceOf(result, trainedName) ?? null,
    paths: simulation?.pathCosts.length ?? 0,
    cost: withTotal(simulation?.cost, figuresOf(result)[name]),
    fullCost: simulation?.fullCost ?? null,
    deficitProbability: simulation?.deficitProbability ?? null,
    deficitRange: simulation?.deficitRange ?? null,
    emissions: simulation?.breakdown ? emissionsOf(theCase, simulation.breakdown) : null,
    warnings: warningSentences(theCase, simulation),
    slacks: simulation?.warnings ?? [],
    unserved: simulation ? unservedDemand(theCase, simulation) : [],
    ...(simulation && operationTotals(theCase, simulation)),
    plants: simulation?.breakdown ? plantTotals(theCase, simulation.breakdown) : null,
    breakdown: simulation?.breakdown ? policyBreakdown(theCase, simulation.breakdown) : null,
  };
}
