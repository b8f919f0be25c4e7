import { Check } from 'lucide-react';
import { InputError, isSame } from '../../../engine/basics';
import { periodOf, type Period } from '../../../engine/case';
import {
  needsAdditiveNoise,
  recordByHydro,
  recordPeriod,
  withinYears,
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
import { useLanguage, useText } from '../../kit/words';
import { Comparison } from './Comparison';
import styles from './Hydrology.module.css';
import { modelText } from './model-text';
import { ModelOptions } from './ModelOptions';
import { Notes } from './Notes';
import { useFit } from './use-fit';

function Apply({ fit: { inflows }, pending, period }: { fit: CaseFit; pending: boolean; period: Period }) {
  const t = useText(modelText);
  const current = useCaseStore((state) => state.current);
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
          `${t.replaces} ${periodOf(current) ? '' : t.countsAs(period)}`
        )}
      </p>
    </div>
  );
}

export function Model({ record, matches }: { record: InflowRecord; matches: Match[] }) {
  const t = useText(modelText);
  const language = useLanguage();
  const { fitOptions, years, setFitOptions } = useRecordStore();
  const period = recordPeriod(record);
  const { result, pending, retry } = useFit(record, matches);
  const fit = result instanceof InputError ? undefined : result;
  return (
    <>
      <Section title={t.model} lead={t.about[fitOptions.model](period)}>
        {!result && <p role="status">{t.fitting}</p>}
        {result instanceof InputError && (
          <>
            <Refusal title={t.noFit} error={result} />
            <Row>
              {needsAdditiveNoise(recordByHydro(withinYears(record, years), matches), fitOptions) ? (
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
        {fit && <Apply fit={fit} pending={pending} period={period} />}
        {fit && <Notes notes={fit.notes} />}
        <Disclosure summary={t.options}>
          <ModelOptions />
        </Disclosure>
      </Section>
      {fit && <Comparison {...fit} pending={pending} />}
    </>
  );
}
