import { BRAZIL_SCENARIOS, describeRefusal, type Scenario } from '../../../editing';
import { isSame } from '../../../engine/basics';
import { findProblems } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { addScenario, baselineOf, scenariosOf } from '../../state/scenarios';
import { Button, Disclosure, toast } from '../../kit/controls';
import { defineText, useLanguage, useText } from '../../kit/words';
import styles from './Folds.module.css';

const text = defineText({
  en: { title: 'Ready-made scenarios', add: 'Add' },
  pt: { title: 'Cenários prontos', add: 'Adicionar' },
});

/** Changes to the Brazilian case, each made to the baseline and kept alone. The open case stays as it is. */
export function ReadyMade() {
  const t = useText(text);
  const language = useLanguage();
  const document = useCaseStore();
  const baseline = baselineOf(document);

  function add(scenario: Scenario) {
    const changed = scenario.apply(baseline);
    const problems = findProblems(changed);
    if (problems.length > 0) toast(describeRefusal(problems)[language], { tone: 'warning' });
    else addScenario(scenario.name[language], changed);
  }

  const isKept = (scenario: Scenario) =>
    scenariosOf(document).some(
      (one) => Object.values(scenario.name).includes(one.name) && isSame(one.case, scenario.apply(baseline)),
    );

  return (
    <Disclosure summary={t.title}>
      <ul className={styles.scenarios}>
        {Object.entries(BRAZIL_SCENARIOS).map(([key, scenario]) => (
          <li key={key}>
            <strong>{scenario.name[language]}</strong>
            <Button
              size="small"
              aria-label={`${t.add}: ${scenario.name[language]}`}
              disabled={!scenario.fits(baseline) || isKept(scenario)}
              onClick={() => add(scenario)}
            >
              {t.add}
            </Button>
            <p>{scenario.notes[language]}</p>
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}
