import { BRAZIL_SCENARIOS } from '../../../engine';
import { useCaseStore } from '../../state/case';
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
  const { current, bundled } = useCaseStore();
  if (bundled !== 'brazil') return null;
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
              onClick={() => applyOrTell(scenario.apply)}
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
