import { costDifference, pathDifferences } from './cost-difference';
import {
  BETWEEN_POLICIES,
  type Between,
  type Estimate,
  type Round,
  type StudyResult,
  type TrainedName,
  type Training,
} from './results';

/** A difference below this share of the cost is the solver's rounding. */
const ROUNDING = 1e-6;
/** Shares of the cost. Bounds closer than `settled` leave little to find; further apart than `nearly`, any figure may move. */
export const SETTLING_DISTANCE = { settled: 0.01, nearly: 0.05 };
/** A figure that moved by more than this share of the cost in the last round, and beyond its noise, is still moving. */
const MOVEMENT = 0.015;
/** A risk-averse bound has no distance, so its rise over the last half of the training stands in, once it is past any flat start. */
const RISK = { iterations: 1000, settled: 0.002, nearly: 0.02 };

/** How far training has got, and so how much a result may be trusted. */
export interface Settling {
  /**
   * `preview`: no whole result yet. `unsettled`: more training may move the figures a long way. `nearly`: it
   * would move them a little. `settled`: it would hardly move them. `exact`: the bounds have met.
   */
  state: 'preview' | 'unsettled' | 'nearly' | 'settled' | 'exact';
  /** Of the policy whose bounds are furthest apart, as a share of its cost. Absent under risk aversion. */
  distance?: Estimate;
  /** Under risk aversion: the greatest share by which a bound rose over the last half of its training. */
  boundRise?: number;
  /** What the last round changed beyond the noise of the paths. Absent until there are two rounds. */
  moves?: Partial<Record<Between, Estimate>>;
}

/** How far a policy's lower bound is under its whole-horizon cost, as a share of that cost. */
export function distanceOf(result: StudyResult, policy: TrainedName): Estimate | undefined {
  const training = result.trainings[policy];
  const simulated = result.simulations[policy]?.fullCost;
  if (result.riskAverse || !training || !simulated) return undefined;
  // Training may have gone on since the round on show.
  const shown = result.quality === 'preview' ? undefined : result.rounds?.at(-1)?.trainings[policy];
  const { lowerBound, distance } =
    shown ?? (result.quality === 'final' ? training : { ...training, distance: undefined });
  const { mean, halfWidth } = distance ?? {
    mean: simulated.mean - lowerBound,
    halfWidth: simulated.halfWidth,
  };
  const cost = lowerBound + mean;
  if (!(cost > 0)) return { mean: 0, halfWidth: 0 };
  return { mean: Math.abs(mean) < ROUNDING * cost ? 0 : mean / cost, halfWidth: halfWidth / cost };
}

export function widestDistance(result: StudyResult): Estimate | undefined {
  const distances = (['planning', 'consistent'] as const).flatMap(
    (policy) => distanceOf(result, policy) ?? [],
  );
  return distances.sort((a, b) => b.mean - a.mean).at(0);
}

export function settlingOf(result: StudyResult): Settling {
  const trainings = Object.values(result.trainings);
  const isWhole = result.quality === 'final' || result.quality === 'round';
  if (!isWhole || trainings.length === 0) return { state: 'preview' };
  if (trainings.every(({ stopReason }) => stopReason === 'boundsMet')) return { state: 'exact' };

  const cost = Object.values(result.simulations).at(0)?.cost.mean ?? 0;
  const changes = result.rounds?.at(-1)?.changes;
  const real = Object.entries(changes ?? {}).filter(([, { mean, halfWidth }]) => Math.abs(mean) > halfWidth);
  const isMoving = real.some(([, { mean }]) => Math.abs(mean) > MOVEMENT * cost);
  const moves = changes && { moves: Object.fromEntries(real) };
  const grade = (share: number, limits: typeof SETTLING_DISTANCE) =>
    isMoving || !(share <= limits.nearly) ? 'unsettled' : share <= limits.settled ? 'settled' : 'nearly';

  if (result.riskAverse) {
    const rises = trainings.map(lateRise);
    if (!rises.every((rise) => rise !== undefined)) return { state: 'unsettled', ...moves };
    const boundRise = Math.max(...rises);
    const isLong = trainings.every(({ iterations }) => iterations >= RISK.iterations);
    return { state: isLong ? grade(boundRise, RISK) : 'unsettled', boundRise, ...moves };
  }
  const distance = widestDistance(result);
  // A noisy distance proves nothing, so it is the top of its interval that counts.
  return {
    state: grade(distance ? distance.mean + distance.halfWidth : NaN, SETTLING_DISTANCE),
    distance,
    ...moves,
  };
}

/** Unknown for a training that began from saved cuts, whose earlier bounds were not kept. */
function lateRise({ bounds, iterations, lowerBound }: Training): number | undefined {
  const earlier = bounds.findLast(({ iteration }) => iteration <= Math.ceil(iterations / 2))?.lowerBound;
  if (earlier === undefined) return undefined;
  return lowerBound > 0 ? (lowerBound - earlier) / lowerBound : 0;
}

type Simulations = StudyResult['simulations'];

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
