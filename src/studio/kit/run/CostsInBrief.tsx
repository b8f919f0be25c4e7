import type { Outcome } from '../../state/outcome';
import { useIsStale } from '../../state/run';
import { Swatch } from '../charts/Legend';
import { usePolicySeries } from '../charts/series';
import { useCaseFormat } from '../words';
import { simulatedPolicies } from '../analysis/simulated';
import { bearsVerdict, hasTellingCosts } from '../analysis/verdict';
import styles from './Run.module.css';
import { useLasting } from './use-lasting';

/** The policies' costs, for where the results are out of sight, so that an edit still shows its effect. */
export function CostsInBrief({ outcome }: { outcome: Outcome }) {
  const format = useCaseFormat(outcome.case);
  const seriesOf = usePolicySeries();
  if (useLasting(useIsStale()) || !hasTellingCosts(outcome.result)) return null;
  return (
    <ul
      className={styles.costs}
      data-provisional={!bearsVerdict(outcome.result)}
      data-testid="costs-in-brief"
    >
      {simulatedPolicies(outcome.result.simulations).map(({ policy, simulation: { cost } }) => (
        <li key={policy} title={`${seriesOf(policy).label}: ${format.estimate(cost)}`}>
          <Swatch look={seriesOf(policy)} />
          <span className="visually-hidden">{seriesOf(policy).label}</span>
          {format.money(cost.mean)}
        </li>
      ))}
    </ul>
  );
}
