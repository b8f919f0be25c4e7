import { isSame } from '../../../../engine/basics';
import type { PolicyName } from '../../../../engine/study';
import { scenarioName } from '../../../kit/charts/subject';
import { Section } from '../../../kit/controls';
import { caseSummary, glossary, useCaseFormat, useText } from '../../../kit/words';
import { caseName } from '../../../kit/words/case-name';
import { firstEdits, listEdits } from '../../../kit/words/edits';
import { LOCALES } from '../../../kit/words/format';
import { useCaseStore } from '../../../state/case';
import { differInLabelsAlone, type Outcome } from '../../../state/outcome';
import { useIsStale } from '../../../state/run';
import { MOST_LISTED } from '../compare/Edits';
import { Effect } from '../compare/Effect';
import { SideBySide } from '../compare/SideBySide';
import { useEdit, useScenarios } from '../compare/use-edit';
import { CaseNotes } from '../CaseNotes';
import { RunDetails } from '../RunDetails';
import { SlackWarnings } from '../SlackWarnings';
import { Captioned } from './Captioned';
import { Charts } from './Charts';
import { Findings } from './Findings';
import paper from '../../../kit/Paper.module.css';
import styles from './Report.module.css';
import { Settings } from './Settings';
import { text } from './text';
import { usePaperWidth } from './use-paper-width';

const MOST_EDITS = 60;

/** All that is printed. */
export function Sheet({ outcome, policy }: { outcome: Outcome; policy?: PolicyName }) {
  const t = useText(text);
  const format = useCaseFormat(outcome.case);
  const { language } = format;
  const original = useCaseStore((store) => store.original);
  const deleted = useCaseStore((store) => store.deleted);
  const edits = listEdits(original, outcome.case, language, deleted);
  const name = caseName(outcome.case, language);
  const { risk } = outcome.case;
  const stale = useIsStale();
  const edit = useEdit();
  const hasEffect = edit?.isComparable && !stale;
  const effectListsEdits = hasEffect && edit.baselineName === undefined && edits.length <= MOST_LISTED;
  const all = useScenarios();
  const scenarios = all.filter(({ isComparable }) => isComparable);
  const incomparable = all.filter(({ isComparable }) => !isComparable);
  // Figures stay until better ones come, so some may be of other settings than the run's.
  const otherSettings = [...(hasEffect ? [{ ...edit, name: t.ofEdit }] : []), ...scenarios].flatMap(
    ({ name, compared }) =>
      compared && !isSame(compared.after.settings, outcome.settings)
        ? { name, settings: compared.after.settings }
        : [],
  );
  // The open case alone would repeat its effect.
  const hasOthers = scenarios.some(({ edited }) => !differInLabelsAlone(edited, outcome.case));
  const sheet = usePaperWidth();

  return (
    <article ref={sheet} className={`${paper.paper} ${styles.sheet}`} aria-label={t.title}>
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
      {edits.length > 0 && !effectListsEdits && (
        <Section title={t.edits}>
          <ul className={styles.edits}>
            {firstEdits(edits, MOST_EDITS, language).map((edit, index) => (
              <li key={index}>{edit}</li>
            ))}
          </ul>
        </Section>
      )}
      {hasEffect && policy && (
        <div className={styles.effect}>
          <Captioned caption={`${t.captions.effect} ${t.under(glossary[language][policy].name)}`}>
            <Effect />
          </Captioned>
        </div>
      )}
      {hasOthers && policy && (
        <div className={styles.scenarios}>
          <Captioned caption={`${t.captions.scenarios} ${t.under(glossary[language][policy].name)}`}>
            <SideBySide scenarios={scenarios} />
          </Captioned>
        </div>
      )}
      {incomparable.length > 0 && <p>{t.incomparable(incomparable.map((one) => one.name).join('; '))}</p>}
      <div className={styles.whole}>
        <Findings outcome={outcome} />
      </div>
      <Charts outcome={outcome} policy={policy} />
      <Settings settings={outcome.settings} />
      {otherSettings
        .filter(
          ({ settings }, index) => otherSettings.findIndex((one) => isSame(one.settings, settings)) === index,
        )
        .map(({ name: first, settings }) => (
          <Settings
            key={first}
            settings={settings}
            of={otherSettings.filter((one) => isSame(one.settings, settings)).map((one) => one.name)}
          />
        ))}
      <RunDetails outcome={outcome}>
        <SlackWarnings theCase={outcome.case} simulations={outcome.result.simulations} minor />
      </RunDetails>
      <CaseNotes />
    </article>
  );
}
