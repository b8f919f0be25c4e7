import type { Estimate, StudyResult, Measure } from '../../results/results';
import { estimate, sum } from '../../results/statistics';
import { costDifference } from '../../results/cost-difference';
import { costChange, pathCostsByMeasure, policiesOf, unfinishedShare, type CostChanges } from './measures';

type Pair = [before: StudyResult, after: StudyResult];

const TRAININGS = 3;
/** Sets the further trainings' seeds far from any that a user would try next. */
const SEED_STEP = 0x9e3779b9;
/** Short trainings are all wrong the same way, by up to this many times their unfinished share of the change. */
const COMMON_DOUBT = 0.5;
/** A policy costs more than the optimum by up to this share of its bounds' distance, which cancels only if the two cases' are alike. */
const EXCESS = 1 / 3;
/** A difference below this share of the costs is the solver's rounding. */
const ROUNDING = 1e-9;

export const independentSeeds = (seed: number) =>
  Array.from({ length: TRAININGS }, (_, index) => (seed + index * SEED_STEP) % 2 ** 32);

function differences([before, after]: Pair): Map<Measure, Estimate> {
  const earlier = pathCostsByMeasure(before);
  const noise = ROUNDING * Math.max(...Object.values(before.simulations).map(({ cost }) => cost.mean));
  return new Map(
    [...pathCostsByMeasure(after)].flatMap(([measure, now]) => {
      const then = earlier.get(measure);
      if (!then) return [];
      const { mean, halfWidth } = costDifference(then, now, true).change;
      return [[measure, { mean: Math.abs(mean) > noise ? mean : 0, halfWidth }]];
    }),
  );
}

/** What each result's costs, reported or whole-horizon, may still be above their optima. */
const distances = (results: StudyResult[], cost: 'cost' | 'fullCost') =>
  results.flatMap((result) =>
    policiesOf(result).map(
      (policy) => unfinishedShare(result, policy) * (result.simulations[policy]?.[cost].mean ?? 0),
    ),
  );

const average = (values: number[]) => sum(values) / values.length;

/** Two small trees. They are trained without luck, so only a training that was cut short leaves an error. */
export function changesOfTrees(pair: Pair): CostChanges {
  const halfWidth = Math.max(...distances(pair, 'fullCost'));
  return Object.fromEntries(
    [...differences(pair)].map(([measure, { mean }]) => [
      measure,
      costChange({ mean, halfWidth }, halfWidth === 0 ? 'exact' : 'difference'),
    ]),
  );
}

/** The mean of several seeds' differences, whose spread holds the luck of both the paths and the trainings. */
export function changesByDifference(pairs: Pair[]): CostChanges {
  const bySeed = pairs.map(differences);
  const shares = pairs
    .flat()
    .flatMap((result) => policiesOf(result).map((policy) => unfinishedShare(result, policy)));
  const unfinished = average(shares);
  const [before, after] = [pairs.map(([base]) => base), pairs.map(([, edited]) => edited)].map((results) =>
    average(distances(results, 'cost')),
  );
  return Object.fromEntries(
    [...bySeed[0].keys()].map((measure) => {
      const samples = bySeed.flatMap((changes) => changes.get(measure) ?? []);
      const means = Float64Array.from(samples, ({ mean }) => mean);
      const { mean, halfWidth: spread } = estimate(
        means,
        means.map(() => 1 / means.length),
        false,
      );
      // A few seeds may agree by chance, more closely than their paths allow.
      const ofPaths = Math.hypot(...samples.map(({ halfWidth }) => halfWidth)) / samples.length;
      const bias = Math.max(COMMON_DOUBT * unfinished * Math.abs(mean), EXCESS * Math.abs(after - before));
      const halfWidth = Math.hypot(Math.max(spread, ofPaths), bias);
      return [measure, costChange({ mean, halfWidth }, 'difference')];
    }),
  );
}
