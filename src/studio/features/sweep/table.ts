import { figuresOf, MEASURES, POLICIES, type PolicyName } from '../../../engine/study';
import type { Rows } from '../../../files/csv';
import { riskOf } from '../../kit/analysis/risk-setting';
import { overallMean, tailCost } from '../../kit/analysis/risk-tradeoff';
import { inOrder, levelAt, type SweepPoint } from './curve';
import { sweptKey, type SweptInput } from './sweep-points';

/** A figure as it is charted, and its change from the case as it stands. */
function costRows(point: SweepPoint): Rows {
  return MEASURES.flatMap((measure) => {
    const [level, change] = [levelAt(point, measure), point.changes[measure]];
    if (!level || !change) return [];
    const [policy, name] = POLICIES.includes(measure as PolicyName)
      ? [measure, 'cost']
      : [undefined, measure];
    const ofBase = figuresOf(point.before.result)[measure]?.halfWidth ?? 0;
    return [
      [policy, name, level.mean, Math.hypot(ofBase, change.halfWidth)],
      [policy, `${name}Change`, change.mean, change.halfWidth],
    ];
  });
}

function runRows({ after }: SweepPoint): Rows {
  return Object.entries(after.result.simulations).flatMap(([policy, simulation]) => [
    [policy, 'tailCost', tailCost(simulation, riskOf(after.case).alpha), undefined],
    [policy, 'meanSpotPrice', overallMean(simulation, 'spotPrice'), undefined],
    [policy, 'deficitProbability', simulation.deficitProbability, undefined],
  ]);
}

export function sweepRows(swept: SweptInput, points: SweepPoint[]): Rows {
  return [
    ['input', swept.of === 'riskWeight' ? 'lambda' : 'factor', 'policy', 'measure', 'value', 'halfWidth'],
    ...inOrder(points).flatMap((point) =>
      [...costRows(point), ...runRows(point)].map((row) => [sweptKey(swept), point.value, ...row]),
    ),
  ];
}
