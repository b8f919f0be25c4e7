import type { Case } from '../../case/schema';
import { followOpenings } from '../../inflow/paths';
import { openingAt } from '../../inflow/sampling';
import { System } from '../../model/system';
import type { PolicyName, StudyResult } from '../../results/results';
import { estimate, sum } from '../../results/statistics';
import { blend } from './blend';
import { byMeasure, costChange, policiesOf, unfinishedShare, type CostChanges } from './measures';
import type { PathSlopes } from '../../simulation/path-slopes';
import { repricePlants } from './repricing';
import type { FinishedRun, Runner } from './runner';

/** One policy's change in cost over some part of an edit. Parts add up, field by field. */
interface Rise {
  byPath: Float64Array;
  /** Allowances for errors that more paths would not shrink. */
  training: number;
  carryOver: number;
  curvature: number;
  inconsistency: number;
}

/** The rises of each policy over one stretch of an edit. */
export type Stretch = Partial<Record<PolicyName, Rise>>;

/**
 * A slope's error, in multiples of the training's unfinished share; the benchmark checks that they cover. A plant's
 * is divided by the root of its use, since rough cuts are worst in the droughts that call on the dear plants.
 */
const DOUBT = { plant: 0.25, quantity: 0.5, shortfall: 8 };

/** A stretch is halved while its ends' slopes differ by more than both of these: of their mean, and of the cost. */
const SPLIT = { ofChange: 0.5, ofCost: 0.01, mostPoints: 4 };

/** Slopes serve while the reservoirs hold less than this share of the reported stages' inflow. */
export const MOST_CARRY_OVER = 0.25;

/**
 * The theorem is about the whole horizon: an edit also moves cost across the end of the reported stages, in
 * stored water. This measures the room for that, as the reservoirs' range over those stages' median inflow.
 */
export function carryOverShare(theCase: Case): number {
  const system = new System(theCase);
  const { stages, reportStages, reservoirs, inflows, volumePerFlow } = system;
  if (reportStages === stages) return 0;
  const medians = inflows.stages.slice(0, reportStages).map((stage) => openingAt(stage, 0.5));
  const flows = [...followOpenings(inflows, medians, 1).inflows];
  const inflow = sum(flows.map((flow, at) => flow * system.energyPerFlow(at % reservoirs.length)));
  const ranges = system.limits(reportStages - 1).map(({ minStorage, maxStorage }) => maxStorage - minStorage);
  const room = sum(ranges.map((range, hydro) => (range / volumePerFlow) * system.energyPerFlow(hydro)));
  return room > 0 ? room / Math.max(0, inflow) : 0;
}

const mean = (values: Float64Array) => values.reduce((total, value) => total + value, 0) / values.length;

/**
 * How much of an edit may go to the gap: the root of the gap's share of the inconsistent policy's avoidable cost.
 * The share itself is too little, as a small gap moves faster than the cost does.
 */
function gapShare({ simulations: { inconsistent }, differences }: StudyResult): number {
  if (!inconsistent || !differences) return 0;
  const avoidable = inconsistent.cost.mean - (inconsistent.breakdown?.costs.mustRun ?? 0);
  const gap = Math.abs(differences.gap.mean) + differences.gap.halfWidth;
  return avoidable > 0 ? Math.sqrt(Math.min(1, gap / avoidable)) : 0;
}

function riseOf(run: FinishedRun, policy: PolicyName, slopes: PathSlopes, edit: [Case, Case]): Rise {
  const breakdown = run.result.simulations[policy]?.breakdown;
  const plants = breakdown ? repricePlants(breakdown, ...edit) : [];
  const stakes = [
    ...plants.map(({ stake, use }) => ({ stake, doubt: DOUBT.plant / Math.sqrt(Math.max(use, 1e-12)) })),
    { stake: mean(slopes.quantityStake), doubt: DOUBT.quantity },
    { stake: mean(slopes.shortfallStake), doubt: DOUBT.shortfall },
  ];
  const unfinished = unfinishedShare(run.result, policy);
  const atStake = sum(stakes.map(({ stake }) => stake));
  // Must-run output moves no water, so only the uncertain share of what lies beyond counts.
  const mustRun = Math.max(0, sum(plants.map(({ cost, stake }) => Math.abs(cost) - stake)));
  const beyond = Math.abs(mean(slopes.beyond)) * (mustRun > 0 ? atStake / (atStake + mustRun) : 1);
  return {
    byPath: slopes.prices.map((price, path) => price + slopes.quantities[path]),
    training: sum(stakes.map(({ stake, doubt }) => stake * Math.min(1, doubt * unfinished))),
    carryOver: carryOverShare(run.case) * (atStake + beyond),
    curvature: 0,
    inconsistency: policy === 'inconsistent' ? gapShare(run.result) * atStake : 0,
  };
}

/** The whole edit at the slopes of one run. */
async function risesAt(runner: Runner, run: FinishedRun, edit: [Case, Case]): Promise<Stretch> {
  const policies = policiesOf(run.result).filter(
    (policy) => !run.result.riskAverse || policy !== 'inconsistent',
  );
  const slopes = await runner.slopes(run, edit, policies);
  const planning = slopes[policies.indexOf('planning')];
  return Object.fromEntries(
    policies.map((policy, index) => {
      // The inconsistent policy's own marginal values ignore how its commitments would respond.
      const borrowed = policy === 'inconsistent' && {
        quantities: planning.quantities,
        quantityStake: planning.quantityStake,
      };
      return [policy, riseOf(run, policy, { ...slopes[index], ...borrowed }, edit)];
    }),
  );
}

function combine(a: Rise, b: Rise, weights: [number, number]): Rise {
  const allowance = (part: Exclude<keyof Rise, 'byPath'>) =>
    Math.abs(weights[0]) * a[part] + Math.abs(weights[1]) * b[part];
  return {
    byPath: a.byPath.map((value, path) => weights[0] * value + weights[1] * b.byPath[path]),
    training: allowance('training'),
    carryOver: allowance('carryOver'),
    curvature: allowance('curvature'),
    inconsistency: allowance('inconsistency'),
  };
}

function zip(a: Stretch, b: Stretch, join: (a: Rise, b: Rise) => Rise): Stretch {
  const pairs = Object.entries(a).map(([policy, rise]) => [policy, rise, b[policy as PolicyName]] as const);
  return Object.fromEntries(
    pairs.flatMap(([policy, rise, other]) => (other ? [[policy, join(rise, other)]] : [])),
  );
}

export const addStretches = (a: Stretch, b: Stretch) => zip(a, b, (x, y) => combine(x, y, [1, 1]));

/** The slopes found a share of the way along an edit. */
interface Point {
  share: number;
  rises: Stretch;
}

function trapezoid(start: Point, end: Point): Stretch {
  const half = (end.share - start.share) / 2;
  return zip(start.rises, end.rises, (a, b) => {
    const [first, last] = [mean(a.byPath), mean(b.byPath)];
    // The truth lies between the two slopes, and nears one of them only where they are far apart.
    const bend = Math.min(1, Math.abs(last - first) / (Math.max(Math.abs(first), Math.abs(last)) || 1));
    return { ...combine(a, b, [half, half]), curvature: half * Math.abs(last - first) * bend };
  });
}

/** Integrates the slopes from one run's case to the other's, with runs in between where they differ much. */
export async function integrate(runner: Runner, before: FinishedRun, after: FinishedRun): Promise<Stretch> {
  const edit: [Case, Case] = [before.case, after.case];
  const points: Point[] = [
    { share: 0, rises: await risesAt(runner, before, edit) },
    { share: 1, rises: await risesAt(runner, after, edit) },
  ];
  const [guide] = policiesOf(before.result).slice(-1);
  const slopeAt = ({ rises }: Point) => mean(rises[guide]?.byPath ?? new Float64Array(1));
  const cost = before.result.simulations[guide]?.cost.mean ?? 0;
  for (;;) {
    const pairs = points.slice(1).map((end, index) => [points[index], end] as const);
    const spreads = pairs.map(([a, b]) => (b.share - a.share) * Math.abs(slopeAt(b) - slopeAt(a)));
    const change = sum(pairs.map(([a, b]) => ((b.share - a.share) * (slopeAt(a) + slopeAt(b))) / 2));
    const widest = spreads.indexOf(Math.max(...spreads));
    const share = (points[widest].share + points[widest + 1].share) / 2;
    const isRough = sum(spreads) > Math.max(SPLIT.ofChange * Math.abs(change), SPLIT.ofCost * cost);
    const between = isRough && points.length - 2 < SPLIT.mostPoints && blend(...edit, share);
    if (!between) return pairs.map(([a, b]) => trapezoid(a, b)).reduce(addStretches);
    runner.foresee([between]);
    points.splice(widest + 1, 0, { share, rises: await risesAt(runner, await runner.run(between), edit) });
  }
}

export function changesBySlopes(stretch: Stretch): CostChanges {
  const measures = byMeasure(stretch, (a, b) => combine(a, b, [1, -1]));
  return Object.fromEntries(
    [...measures].map(([measure, { byPath, ...allowances }]) => {
      const sampled = estimate(
        byPath,
        byPath.map(() => 1 / byPath.length),
        false,
      );
      const halfWidth = Math.hypot(sampled.halfWidth, ...Object.values(allowances));
      const isAnchored = ['inconsistent', 'gap', 'benefit'].includes(measure);
      return [measure, costChange({ mean: sampled.mean, halfWidth }, isAnchored ? 'anchored' : 'slopes')];
    }),
  );
}
