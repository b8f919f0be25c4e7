import type { Outcome } from '../../state/outcome';
import { useIsStale } from '../../state/run';
import { Swatch } from '../charts/Legend';
import { usePolicySeries } from '../charts/series';
import { useCaseFormat } from '../words';
import { figuresOf, POLICIES } from '../../../engine/study';
import { hasTellingCosts } from '../analysis/verdict';
import styles from './Run.module.css';
import { useLasting } from './use-lasting';

/** The policies' costs, for where the results are out of sight, so that an edit still shows its effect. */
export function CostsInBrief({ outcome }: { outcome: Outcome }) {
  const format = useCaseFormat(outcome.case);
  const seriesOf = usePolicySeries();
  if (useLasting(useIsStale()) || !hasTellingCosts(outcome.result)) return null;
  const figures = figuresOf(outcome.result);
  const costs = POLICIES.flatMap((policy) => (figures[policy] ? [{ policy, cost: figures[policy] }] : []));
  return (
    <ul
      className={styles.costs}
      data-provisional={outcome.result.quality === 'preview'}
      data-testid="costs-in-brief"
    >
      {costs.map(({ policy, cost }) => (
        <li key={policy} title={`${seriesOf(policy).label}: ${format.estimate(cost)}`}>
          <Swatch look={seriesOf(policy)} />
          <span className="visually-hidden">{seriesOf(policy).label}</span>
          {format.meanOf(cost)}
        </li>
      ))}
    </ul>
  );
}
