import { lazy, Suspense } from 'react';
import type { Case } from '../../../engine/case';
import {
  figuresOf,
  POLICIES,
  verdictOf,
  type Estimate,
  type PolicyName,
  type StudyResult,
} from '../../../engine/study';
import { isComplete, isOptimal, type Outcome } from '../../state/outcome';
import { chanceParts, rationingOf } from '../../kit/analysis/chances/describe';
import { text as chanceText } from '../../kit/analysis/chances/text';
import { usePolicy } from '../../kit/analysis/PolicyPicker';
import { hasTellingCosts } from '../../kit/analysis/verdict';
import { Swatch } from '../../kit/charts/Legend';
import { POLICY_LOOKS } from '../../kit/charts/series';
import { Term } from '../../kit/controls';
import { type CaseFormat, glossary, useCaseFormat, useText } from '../../kit/words';
import styles from './Answer.module.css';
import { text } from './text';

const EffectLine = lazy(async () => ({ default: (await import('./compare/Effect')).EffectLine }));

interface AnswerProps {
  theCase: Case;
  outcome?: Outcome;
  stale: boolean;
  busy: boolean;
}

function stateOf({ outcome, stale, busy }: AnswerProps): keyof typeof text.en.states {
  if (stale) return 'stale';
  if (!outcome || !isComplete(outcome.result))
    return !busy ? 'stopped' : outcome?.result.quality === 'round' ? 'round' : 'preview';
  const [simulation] = Object.values(outcome.result.simulations);
  if (!simulation) return 'unsimulated';
  return simulation.exact && isOptimal(outcome.result) ? 'exact' : 'sampled';
}

export function Money({ estimate, format }: { estimate?: Estimate; format: CaseFormat }) {
  const [mean, margin] = estimate ? format.parts(estimate) : ['–', ''];
  return (
    <>
      {mean}
      {margin && <small className={styles.margin}> {margin}</small>}
    </>
  );
}

/** Under the policy that the charts show, on a case that has any. */
function Rationing({
  simulations,
  policies,
  format,
}: Pick<StudyResult, 'simulations'> & { policies: readonly PolicyName[]; format: CaseFormat }) {
  const t = useText(chanceText);
  const policy = usePolicy(policies);
  const chance = rationingOf(simulations[policy], Object.values(simulations));
  if (!chance) return null;
  const [figure, range] = chanceParts(chance, format);
  return (
    <dl className={styles.rationing}>
      <dt>
        <Swatch look={POLICY_LOOKS[policy]} /> {t.rationing}
        <span className="visually-hidden">, {glossary[format.language][policy].name}</span>
      </dt>
      <dd data-testid="rationing">
        {figure} <small className={styles.margin}>{range}</small>
      </dd>
    </dl>
  );
}

/** One sentence, and the three costs. After an edit the sentence gives its effect. */
export function Answer(props: AnswerProps) {
  const { outcome, busy } = props;
  const theCase = outcome?.case ?? props.theCase;
  const t = useText(text);
  const format = useCaseFormat(theCase);
  const { stages, reportStages = stages } = theCase.horizon;
  const heading = t.expectedCost(format.stages(reportStages));
  const policies = outcome?.settings.method === 'hd' ? POLICIES.slice(0, 1) : POLICIES;
  const state = stateOf(props);
  const figures = outcome && hasTellingCosts(outcome.result) ? figuresOf(outcome.result) : {};
  const verdict = outcome && verdictOf(theCase, outcome.result, format);
  const isWhole = outcome && outcome.result.quality !== 'preview';
  const sentence = verdict ? (
    <p data-testid="verdict">{verdict}</p>
  ) : (
    <p data-provisional data-testid="caution">
      {!isWhole
        ? busy
          ? t.tooEarly
          : t.stoppedEarly
        : state === 'unsimulated'
          ? t.noSimulation
          : t.planningAlone}
    </p>
  );

  return (
    <section aria-label={heading} className={styles.answer}>
      <div className={styles.sentence}>
        <Suspense fallback={sentence}>
          {/* Before any edit, so that a slider's first figure waits for no code. */}
          {outcome ? <EffectLine>{sentence}</EffectLine> : sentence}
        </Suspense>
      </div>
      <div className={styles.figures}>
        <dl className={styles.costs} data-provisional={!isWhole}>
          {policies.map((policy) => (
            <div key={policy}>
              <dt style={{ color: POLICY_LOOKS[policy].color }}>
                <Swatch look={POLICY_LOOKS[policy]} /> <Term name={policy} />
              </dt>
              <dd data-testid={`cost-${policy}`}>
                <Money estimate={figures[policy]} format={format} />
              </dd>
            </div>
          ))}
        </dl>
        <div className={styles.heading}>
          <h2>{heading}</h2>
          <span className={styles.state} data-state={state} data-testid="result-state">
            {t.states[state]}
          </span>
        </div>
        {isWhole && (
          <Rationing simulations={outcome.result.simulations} policies={policies} format={format} />
        )}
      </div>
    </section>
  );
}
