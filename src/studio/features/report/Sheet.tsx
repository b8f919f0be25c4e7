import { describeChange, diffCases, type PolicyName } from '../../../engine';
import { scenarioName } from '../../kit/charts/subject';
import { Section } from '../../kit/controls';
import { caseSummary, useCaseFormat, useText } from '../../kit/words';
import { caseName } from '../../kit/words/case-name';
import { LOCALES } from '../../kit/words/format';
import { useCaseStore } from '../../state/case';
import type { Outcome } from '../../state/outcome';
import { CaseNotes } from '../results/CaseNotes';
import { RunDetails } from '../results/RunDetails';
import { Charts } from './Charts';
import { Findings } from './Findings';
import styles from './Report.module.css';
import { Settings } from './Settings';
import { text } from './text';

const MOST_EDITS = 60;

/** All that is printed. */
export function Sheet({ outcome, policy }: { outcome: Outcome; policy?: PolicyName }) {
  const t = useText(text);
  const format = useCaseFormat(outcome.case);
  const { language } = format;
  const original = useCaseStore((store) => store.original);
  const deleted = useCaseStore((store) => store.deleted);
  const edits = diffCases(original, outcome.case, deleted);
  const name = caseName(outcome.case, language);
  const { risk } = outcome.case;

  return (
    <article className={styles.sheet} aria-label={t.title}>
      <header>
        <p>{t.madeOn(new Date().toLocaleDateString(LOCALES[language], { dateStyle: 'long' }))}</p>
        <h2>{name}</h2>
        <p>
          {caseSummary[language].summary(outcome.case)}.{' '}
          {risk?.lambda
            ? t.riskAverse(format.percent(risk.lambda), format.percent(risk.alpha))
            : t.riskNeutral}
        </p>
        <p>{t.scenario(scenarioName(outcome.case, language))}</p>
      </header>
      {edits.length > 0 && (
        <Section title={t.edits}>
          <ul className={styles.edits}>
            {edits.slice(0, MOST_EDITS).map((edit, index) => (
              <li key={index}>{describeChange(edit)[language]}</li>
            ))}
            {edits.length > MOST_EDITS && (
              <li>{caseSummary[language].moreChanges(edits.length - MOST_EDITS)}</li>
            )}
          </ul>
        </Section>
      )}
      <Findings outcome={outcome} />
      <Charts outcome={outcome} policy={policy} />
      <Settings settings={outcome.settings} />
      <RunDetails outcome={outcome} />
      <CaseNotes />
    </article>
  );
}
