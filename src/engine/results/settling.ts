import { costDifference, pathDifferences } from './cost-difference';
import {
  BETWEEN_POLICIES,
  type Estimate,
  type Round,
  type Simulations,
  type StudyResult,
  type TrainedName,
  type Training,
} from './results';
import { boundsOf } from './figures';
import { pairedDifference } from './statistics';

/** Shares of the cost. Bounds closer than `settled` leave little to find; further apart than `nearly`, any figure may move. */
const DISTANCE = { settled: 0.01, nearly: 0.05 };
/** A figure that moved by more than this share of the cost in the last round, and beyond its noise, is still moving. */
const MOVEMENT = 0.015;
/** A risk-averse bound has no distance, so its rise over the last half of the training stands in, once it is past any flat start. */
const RISK = { iterations: 1000, settled: 0.002, nearly: 0.02 };

/**
 * How far training has got. `preview`: no whole result yet. `unsettled`: more training may move the figures a long
 * way. `nearly`: it would move them a little. `settled`: it would hardly move them. `exact`: the bounds have met.
 */
export type Settling = 'preview' | 'unsettled' | 'nearly' | 'settled' | 'exact';

/** How far a policy's lower bound is under its whole-horizon cost, as a share of that cost. */
export function distanceOf(result: StudyResult, policy: TrainedName): Estimate | undefined {
  const bounds = result.riskAverse ? undefined : boundsOf(result, policy);
  if (!bounds) return undefined;
  const { mean, halfWidth } = bounds.distance;
  const cost = bounds.lowerBound + mean;
  return cost > 0 ? { mean: mean / cost, halfWidth: halfWidth / cost } : { mean: 0, halfWidth: 0 };
}

export function widestDistance(result: StudyResult): Estimate | undefined {
  const distances = (['planning', 'consistent'] as const).flatMap(
    (policy) => distanceOf(result, policy) ?? [],
  );
  return distances.sort((a, b) => b.mean - a.mean).at(0);
}

export function settlingOf(result: StudyResult): Settling {
  const trainings = Object.values(result.trainings);
  if (result.quality === 'preview' || trainings.length === 0) return 'preview';
  if (trainings.every(({ stopReason }) => stopReason === 'boundsMet')) return 'exact';

  const cost = Object.values(result.simulations).at(0)?.cost.mean ?? 0;
  const changes = Object.values(result.rounds?.at(-1)?.changes ?? {});
  const isMoving = changes.some(
    ({ mean, halfWidth }) => Math.abs(mean) > Math.max(halfWidth, MOVEMENT * cost),
  );
  const grade = (share: number, limits: typeof DISTANCE) =>
    isMoving || !(share <= limits.nearly) ? 'unsettled' : share <= limits.settled ? 'settled' : 'nearly';
  if (result.riskAverse) return grade(Math.max(...trainings.map(lateRise)), RISK);
  const distance = widestDistance(result);
  // A noisy distance proves nothing, so it is the top of its interval that counts.
  return grade(distance ? distance.mean + distance.halfWidth : Infinity, DISTANCE);
}

/** Infinite for a short training, and for one that began from a policy file, which holds no earlier bounds. */
function lateRise({ bounds, iterations, lowerBound }: Training): number {
  const earlier = bounds.findLast(({ iteration }) => iteration <= Math.ceil(iterations / 2))?.lowerBound;
  if (earlier === undefined || iterations < RISK.iterations) return Infinity;
  return lowerBound > 0 ? (lowerBound - earlier) / lowerBound : 0;
}

/** Undefined unless all three policies were simulated. */
export function differencesOf({
  planning,
  inconsistent,
  consistent,
}: Simulations): StudyResult['differences'] {
  if (!planning || !inconsistent || !consistent) return undefined;
  return {
    gap: pairedDifference(inconsistent, planning),
    benefit: pairedDifference(inconsistent, consistent),
    evosai: pairedDifference(consistent, planning),
  };
}

/** A whole result in brief. `before` holds the simulations of the round before it. */
export function roundOf(result: StudyResult, before?: Simulations): Round {
  const { trainings, simulations, differences, seconds } = result;
  const changes = Object.entries(BETWEEN_POLICIES).flatMap(([name, policies]) => {
    const [then, now] = [before ?? {}, simulations].map((round) => {
      const [a, b] = policies.map((policy) => round[policy]);
      return a && b && pathDifferences(a, b);
    });
    return then && now ? [[name, costDifference(then, now, true).change]] : [];
  });
  return {
    iterations: Math.min(...Object.values(trainings).map(({ iterations }) => iterations)),
    paths: Object.values(simulations).at(0)?.pathCosts.length ?? 0,
    seconds,
    trainings: Object.fromEntries(
      Object.entries(trainings).map(([name, { lowerBound, distance }]) => [name, { lowerBound, distance }]),
    ),
    costs: Object.fromEntries(Object.entries(simulations).map(([name, { cost }]) => [name, cost])),
    differences,
    changes: changes.length > 0 ? (Object.fromEntries(changes) as Round['changes']) : undefined,
  };
}
