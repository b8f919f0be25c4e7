import { BRAZIL_SCENARIOS, type Scenario } from '../../../editing';
import { useCaseStore } from '../../state/case';
import { addScenario } from '../../state/scenarios';
import { Button, Disclosure } from '../../kit/controls';
import { defineText, useLanguage, useText } from '../../kit/words';
import { applyOrTell } from '../../kit/attempt';
import styles from './Additions.module.css';

const text = defineText({
  en: { title: 'Ready-made scenarios', apply: 'Apply' },
  pt: { title: 'Cenários prontos', apply: 'Aplicar' },
});

/** Changes to the Brazilian case, each made as one edit. */
export function ReadyMade() {
  const t = useText(text);
  const language = useLanguage();
  const { current, original } = useCaseStore();

  function apply(scenario: Scenario) {
    // What is kept under its name is this change alone, whatever else has been edited.
    if (applyOrTell(scenario.apply) && scenario.fits(original))
      addScenario(scenario.name[language], scenario.apply(original));
  }

  return (
    <Disclosure summary={t.title}>
      <ul className={styles.scenarios}>
        {Object.entries(BRAZIL_SCENARIOS).map(([key, scenario]) => (
          <li key={key}>
            <strong>{scenario.name[language]}</strong>
            <Button
              size="small"
              aria-label={`${t.apply}: ${scenario.name[language]}`}
              disabled={!scenario.fits(current)}
              onClick={() => apply(scenario)}
            >
              {t.apply}
            </Button>
            <p>{scenario.notes[language]}</p>
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}
