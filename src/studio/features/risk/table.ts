import { POLICIES } from '../../../engine/study';
import type { StudiedCase } from '../../../engine/analysis';
import type { Rows } from '../../../files/csv';
import { riskOf } from '../../kit/analysis/risk-setting';
import { riskTradeoff } from '../../kit/analysis/risk-tradeoff';

/** `studies` are the risk-neutral one, then the risk-averse one. */
export function riskRows(studies: StudiedCase[]): Rows {
  const { lambda, alpha } = riskOf(studies[1].case);
  const rows = POLICIES.flatMap((policy) => {
    const [neutral, averse] = studies.flatMap(({ result }) => result.simulations[policy] ?? []);
    return Object.entries(riskTradeoff(neutral, averse, alpha)).map(([measure, difference]) => {
      const halfWidth = measure.endsWith('Cost') ? difference.change.halfWidth : undefined;
      return [
        policy,
        measure,
        difference.before.mean,
        difference.after.mean,
        difference.change.mean,
        halfWidth,
      ];
    });
  });
  return [
    ['lambda', 'alpha', 'policy', 'measure', 'neutral', 'averse', 'change', 'halfWidth'],
    ...rows.map((row) => [lambda, alpha, ...row]),
  ];
}
