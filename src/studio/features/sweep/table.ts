import type { Difference, StudiedCase } from '../../../engine';
import type { Rows } from '../../../files/csv';
import { riskOf } from '../../kit/analysis/risk-setting';
import { overallMean, tailCost } from '../../kit/analysis/risk-tradeoff';
import { sweptKey, type SweptInput } from './sweep-points';

export function sweepRows(swept: SweptInput, values: number[], points: StudiedCase[]): Rows {
  const rows = points.flatMap(({ case: theCase, result: { simulations, differences = {} } }, point) =>
    [
      ...Object.entries(simulations).flatMap(([policy, simulation]) => [
        [policy, 'cost', simulation.cost.mean, simulation.cost.halfWidth],
        [policy, 'tailCost', tailCost(simulation, riskOf(theCase).alpha), undefined],
        [policy, 'meanSpotPrice', overallMean(simulation, 'spotPrice'), undefined],
        [policy, 'deficitProbability', simulation.deficitProbability, undefined],
      ]),
      ...Object.entries<Difference['change']>(differences).map(([name, { mean, halfWidth }]) => [
        undefined,
        name,
        mean,
        halfWidth,
      ]),
    ].map((row) => [sweptKey(swept), values[point], ...row]),
  );
  return [
    ['input', swept.of === 'riskWeight' ? 'lambda' : 'factor', 'policy', 'measure', 'value', 'halfWidth'],
    ...rows,
  ];
}
