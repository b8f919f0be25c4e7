import {
  BETWEEN_POLICIES,
  POLICIES,
  trainingOf,
  type Estimate,
  type Measure,
  type PolicyName,
  type Round,
  type StudyResult,
  type TrainedName,
} from './results';

/**
 * An unfinished policy costs more than the best one would, by a part of the distance between its bounds. Most of
 * that distance is the lower bound's own shortfall. The benchmark's `intervals` section checks it.
 */
const UNFINISHED_SHARE = 1 / 3;
/** A distance below this share of the cost is the solver's rounding. */
const ROUNDING = 1e-6;

/** The headline figures: each policy's cost, and the differences between them. */
export type Figures = Partial<Record<Measure, Estimate>>;

/**
 * A lower bound, and the distance from it up to the policy's whole-horizon cost, in money. Under risk aversion
 * that cost is not known, and the residuals stand in for the distance.
 */
export function boundsOf(
  result: StudyResult,
  policy: TrainedName,
): { lowerBound: number; distance: Estimate } | undefined {
  const training = result.trainings[policy];
  const simulated = result.simulations[policy]?.fullCost;
  if (!training || !simulated) return undefined;
  if (training.stopReason === 'boundsMet')
    return { lowerBound: training.lowerBound, distance: { mean: 0, halfWidth: 0 } };
  // Training may have gone on since the round on show.
  const shown = result.quality === 'preview' ? undefined : result.rounds?.at(-1)?.trainings[policy];
  const { lowerBound, distance } =
    shown ?? (result.quality === 'final' ? training : { ...training, distance: undefined });
  const { mean, halfWidth } = distance ?? {
    mean: simulated.mean - lowerBound,
    halfWidth: simulated.halfWidth,
  };
  return { lowerBound, distance: { mean: Math.abs(mean) < ROUNDING * lowerBound ? 0 : mean, halfWidth } };
}

/** What unfinished training may add to a policy's cost. Risk-averse policies spend more as they learn of the droughts. */
export function trainingError(result: StudyResult, policy: PolicyName): number {
  const distance = Math.abs(boundsOf(result, trainingOf(policy))?.distance.mean ?? 0);
  return distance * (result.riskAverse ? 1 / 2 : UNFINISHED_SHARE);
}

/** The paths' half-width and a share of the distance between the bounds, added in quadrature. */
function widen(
  figures: Figures,
  riskAverse: boolean,
  distanceOf: (policy: TrainedName) => Estimate | undefined,
): Figures {
  const distance = (policy: PolicyName) => Math.abs(distanceOf(trainingOf(policy))?.mean ?? 0);
  const entries = Object.entries(figures).map(([measure, { mean, halfWidth }]) => {
    const policies =
      measure in BETWEEN_POLICIES
        ? BETWEEN_POLICIES[measure as keyof typeof BETWEEN_POLICIES]
        : [measure as PolicyName];
    // Risk-averse policies spend more as they learn of the droughts. Much of that cancels in a difference.
    const share = riskAverse ? 1 / policies.length : UNFINISHED_SHARE;
    return [measure, { mean, halfWidth: Math.hypot(halfWidth, share * Math.max(...policies.map(distance))) }];
  });
  return Object.fromEntries(entries);
}

/** With intervals that allow for unfinished training as well as for the paths. */
export function figuresOf(result: StudyResult): Figures {
  const costs = POLICIES.flatMap((policy) => {
    const cost = result.simulations[policy]?.cost;
    return cost ? [[policy, cost]] : [];
  });
  return widen(
    { ...Object.fromEntries(costs), ...result.differences },
    result.riskAverse,
    (policy) => boundsOf(result, policy)?.distance,
  );
}

/** The same, as they stood after an earlier round. */
export function figuresOfRound({ costs, differences, trainings }: Round, riskAverse: boolean): Figures {
  return widen({ ...costs, ...differences }, riskAverse, (policy) => trainings[policy]?.distance);
}

/** Whether a figure can be told from nothing. `scale` is the size of the costs behind it. */
export function signOf(
  { mean, halfWidth }: Estimate,
  scale: number,
): 'zero' | 'noise' | 'positive' | 'negative' {
  if (Math.abs(mean) + halfWidth <= ROUNDING * Math.abs(scale) + 1e-9) return 'zero';
  if (Math.abs(mean) <= halfWidth) return 'noise';
  return mean > 0 ? 'positive' : 'negative';
}

/**
 * An estimate without the digits that its interval makes meaningless. The half-width is rounded up to one digit,
 * or two if it starts with 1 or 2, and the mean to the same `step`. An exact one is left as it is, with no step.
 */
export function roundToInterval({ mean, halfWidth }: Estimate): Estimate & { step?: number } {
  if (!(halfWidth > 0)) return { mean, halfWidth };
  const step = 10 ** Math.floor(Math.log10(halfWidth / 3));
  const tidy = (steps: number) => Number((steps * step).toPrecision(15)) + 0;
  return { mean: tidy(Math.round(mean / step)), halfWidth: tidy(Math.ceil(halfWidth / step - 1e-9)), step };
}
