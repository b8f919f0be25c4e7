import { Download } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { isComplete, isOptimal, type Outcome } from '../../state/outcome';
import { hrefOf } from '../../state/view';
import { isSmallTree } from '../../../engine/case';
import {
  figuresOf,
  POLICIES,
  signOf,
  verdictOf,
  type Estimate,
  type PolicyName,
} from '../../../engine/study';
import { Swatch } from '../../kit/charts/Legend';
import { POLICY_LOOKS } from '../../kit/charts/series';
import { Button, Term } from '../../kit/controls';
import { type CaseFormat, glossary, useCaseFormat, useText } from '../../kit/words';
import styles from './Answer.module.css';
import { DIFFERENCES } from '../../kit/analysis/simulated';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { text } from './text';
import { describeTrust, describeWait } from './verdict';

const TrainingChart = lazy(async () => ({ default: (await import('./TrainingChart')).TrainingChart }));

interface AnswerProps {
  outcome: Outcome;
  stale: boolean;
  busy: boolean;
}

function stateOf({ outcome: { result }, stale, busy }: AnswerProps): keyof typeof text.en.states {
  if (stale) return 'stale';
  if (!isComplete(result)) return !busy ? 'stopped' : result.quality === 'round' ? 'round' : 'preview';
  const [simulation] = Object.values(result.simulations);
  if (!simulation) return 'unsimulated';
  return simulation.exact && isOptimal(result) ? 'exact' : 'sampled';
}

function Money({ estimate, format }: { estimate: Estimate; format: CaseFormat }) {
  const [mean, margin] = format.parts(estimate);
  return (
    <>
      {mean}
      {margin && <small> {margin}</small>}
    </>
  );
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
  const hasCosts = hasTellingCosts(result);
  const figures = figuresOf(result);
  const withoutRounding = (difference: Estimate) =>
    signOf(difference, result.simulations.planning?.cost.mean ?? 0) === 'zero'
      ? { mean: 0, halfWidth: 0 }
      : difference;
  const finding = verdictOf(theCase, result, format);
  const wait = describeWait(result, format, props.busy);
  const small = isSmallTree(theCase);
  // "Exact" says all that there is to say of such a result.
  const isBeyondDoubt = !!result.simulations.planning?.exact && isOptimal(result);

  return (
    <section
      aria-label={heading}
      className={styles.answer}
      data-provisional={result.quality === 'preview'}
      data-small={small}
    >
      <div className={styles.heading}>
        <h2>{heading}</h2>
        <span className={styles.state} data-state={state} data-testid="result-state">
          {t.states[state]}
        </span>
      </div>

      <dl className={styles.costs}>
        {policies.map((policy) => {
          const cost = hasCosts && figures[policy];
          return (
            <div key={policy}>
              <dt style={{ color: POLICY_LOOKS[policy].color }}>
                <Swatch look={POLICY_LOOKS[policy]} /> {terms[policy].name}
              </dt>
              <dd className={styles.cost} data-testid={`cost-${policy}`}>
                {cost ? <Money estimate={cost} format={format} /> : '–'}
              </dd>
              <dd className={styles.meaning}>{terms[policy].meaning}</dd>
            </div>
          );
        })}
      </dl>

      <div className={styles.reading}>
        <div className={styles.words}>
          {finding && (
            <p className={styles.finding} data-testid="verdict">
              {finding}
            </p>
          )}
          {wait && <p data-testid="caution">{wait}</p>}
          {policies.length > 1 && settings.paths !== 0 && (
            <dl className={styles.differences}>
              {DIFFERENCES.map((name) => (
                <div key={name}>
                  <dt>
                    <Term name={name} />
                  </dt>
                  <dd data-testid={name}>
                    {finding && figures[name] ? (
                      <Money estimate={withoutRounding(figures[name])} format={format} />
                    ) : (
                      '–'
                    )}
                  </dd>
                  {!finding && <dd className={styles.meaning}>{terms[name].meaning}</dd>}
                </div>
              ))}
            </dl>
          )}
          {!isBeyondDoubt && (
            <p className={styles.trust}>
              {describeTrust(result, format) ||
                (props.busy && settings.paths !== 0 ? t.awaitingCosts : t.noSimulation)}
            </p>
          )}
          {small && (
            <a href={hrefOf('learn/lesson')} className={styles.link}>
              {t.lesson}
            </a>
          )}
        </div>
        <Suspense>{!small && <TrainingChart theCase={theCase} result={result} />}</Suspense>
      </div>

      <div className={styles.exports}>
        <a href={hrefOf('analyse/report')} className={styles.link}>
          {t.report}
        </a>
        <Button
          variant="quiet"
          size="small"
          icon={Download}
          disabled={props.stale || !props.outcome.policies}
          onClick={() =>
            void import('./export-results').then((loaded) =>
              loaded.exportResults(props.outcome, format.language),
            )
          }
        >
          {t.exportCsv}
        </Button>
      </div>
    </section>
  );
}
