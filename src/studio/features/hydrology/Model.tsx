import { Check } from 'lucide-react';
import { InputError, isSame } from '../../../engine/basics';
import {
  needsAdditiveNoise,
  recordByHydro,
  type CaseFit,
  type InflowRecord,
  type Match,
} from '../../../engine/fit';
import { useCaseStore } from '../../state/case';
import { useRecordStore } from '../../state/record';
import { hrefOf } from '../../state/view';
import { Button, Disclosure, Notice, Row, Section } from '../../kit/controls';
import { applyOrTell } from '../../kit/attempt';
import { Refusal } from '../../kit/files/Refusal';
import { useCaseFormat, useLanguage, useText } from '../../kit/words';
import { Comparison } from './Comparison';
import styles from './Hydrology.module.css';
import { modelText } from './model-text';
import { ModelOptions } from './ModelOptions';
import { Notes } from './Notes';
import { useFit } from './use-fit';

function Apply({ fit: { inflows }, pending }: { fit: CaseFit; pending: boolean }) {
  const t = useText(modelText);
  const current = useCaseStore((state) => state.current);
  const { monthly } = useCaseFormat(current);
  const applied = !pending && isSame(current.inflows, inflows);
  return (
    <div className={styles.apply}>
      <Button
        variant={applied ? 'secondary' : 'primary'}
        icon={applied ? Check : undefined}
        aria-disabled={applied || pending}
        onClick={() => pending || applyOrTell((theCase) => ({ ...theCase, inflows }))}
      >
        {applied ? t.applied : t.apply}
      </Button>
      <p role="status">
        {applied ? (
          <>
            {t.next} <a href={hrefOf('results')}>{t.seeResults}</a> ·{' '}
            <a href={hrefOf('analyse/history')}>{t.replay}</a>
          </>
        ) : (
          `${t.replaces} ${monthly ? '' : t.notMonthly}`
        )}
      </p>
    </div>
  );
}

export function Model({ record, matches }: { record: InflowRecord; matches: Match[] }) {
  const t = useText(modelText);
  const language = useLanguage();
  const { fitOptions, setFitOptions } = useRecordStore();
  const { result, pending, retry } = useFit(record, matches);
  const fit = result instanceof InputError ? undefined : result;
  return (
    <>
      <Section title={t.model} lead={t.about[fitOptions.model]}>
        {!result && <p role="status">{t.fitting}</p>}
        {result instanceof InputError && (
          <>
            <Refusal title={t.noFit} error={result} />
            <Row>
              {needsAdditiveNoise(recordByHydro(record, matches), fitOptions) ? (
                <Button variant="primary" onClick={() => setFitOptions({ noise: 'additive' })}>
                  {t.useAdditive}
                </Button>
              ) : (
                <Button onClick={retry}>{t.retry}</Button>
              )}
            </Row>
          </>
        )}
        {fit?.warning && <Notice tone="warning">{fit.warning[language]}</Notice>}
        {fit && <Apply fit={fit} pending={pending} />}
        {fit && <Notes notes={fit.notes} />}
        <Disclosure summary={t.options}>
          <ModelOptions />
        </Disclosure>
      </Section>
      {fit && <Comparison reports={fit.reports} pending={pending} />}
    </>
  );
}
