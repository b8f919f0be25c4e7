import { lazy, Suspense } from 'react';
import { isComplete, type Outcome } from '../../store/outcome';
import { POLICIES, type PolicyName } from '../../study/results';
import { Swatch } from '../charts/Legend';
import { POLICY_LOOKS } from '../charts/series';
import { Term } from '../controls';
import { glossary, useCaseFormat, useText } from '../i18n';
import styles from './Answer.module.css';
import { DIFFERENCES } from './simulated';
import { text } from './text';
import { describeFinding, describeTrust } from './verdict';

const BoundsChart = lazy(async () => ({ default: (await import('./BoundsChart')).BoundsChart }));

interface AnswerProps {
  outcome: Outcome;
  stale: boolean;
  busy: boolean;
}

function stateOf({ outcome: { result }, stale, busy }: AnswerProps): keyof typeof text.en.states {
  if (stale) return 'stale';
  if (result.quality === 'estimate') return 'estimate';
  if (!isComplete(result)) return busy ? 'preview' : 'stopped';
  const [simulation] = Object.values(result.simulations);
  if (!simulation) return 'unsimulated';
  return simulation.exact ? 'exact' : 'sampled';
}

/** The three costs, what they mean, and how far to trust them. */
export function Answer(props: AnswerProps) {
  const { case: theCase, settings, result } = props.outcome;
  const t = useText(text);
  const terms = useText(glossary);
  const format = useCaseFormat(theCase);
  const { stages, reportStages = stages } = theCase.horizon;
  const heading = t.expectedCost(format.number(reportStages), format.monthly);
  const policies: readonly PolicyName[] = settings.method === 'hd' ? ['planning'] : POLICIES;
  const state = stateOf(props);
  const { differences } = result;

  return (
    <section aria-label={heading} className={styles.answer}>
      <div className={styles.heading}>
        <h2>{heading}</h2>
        <span className={styles.state} data-state={state} data-testid="result-state">
          {t.states[state]}
        </span>
      </div>

      <dl className={styles.costs}>
        {policies.map((policy) => {
          const cost = result.simulations[policy]?.cost;
          return (
            <div key={policy}>
              <dt style={{ color: POLICY_LOOKS[policy].color }}>
                <Swatch look={POLICY_LOOKS[policy]} /> {terms[policy].name}
              </dt>
              <dd className={styles.cost} data-testid={`cost-${policy}`}>
                {cost ? format.money(cost.mean) : '–'}
                {cost && cost.halfWidth > 0 && <small> ±&nbsp;{format.amount(cost.halfWidth)}</small>}
              </dd>
              <dd className={styles.meaning}>{terms[policy].meaning}</dd>
            </div>
          );
        })}
      </dl>

      <div className={styles.reading}>
        <div className={styles.words}>
          {differences && (
            <>
              <p className={styles.finding}>{describeFinding(result, format)}</p>
              <dl className={styles.differences}>
                {DIFFERENCES.map((name) => (
                  <div key={name}>
                    <dt>
                      <Term name={name} />
                    </dt>
                    <dd data-testid={name}>
                      {format.money(differences[name].mean)}
                      {differences[name].halfWidth > 0 && (
                        <small> ±&nbsp;{format.amount(differences[name].halfWidth)}</small>
                      )}
                    </dd>
                  </div>
                ))}
              </dl>
            </>
          )}
          <p className={styles.trust}>
            {describeTrust(result, format) ||
              (props.busy && settings.paths !== 0 ? t.awaitingCosts : t.noSimulation)}
          </p>
        </div>
        <Suspense>
          <BoundsChart theCase={theCase} result={result} />
        </Suspense>
      </div>
    </section>
  );
}
