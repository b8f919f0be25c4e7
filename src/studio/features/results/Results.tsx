import { lazy, Suspense, useDeferredValue } from 'react';
import { useCaseStore } from '../../state/case';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { isSmallTree } from '../../../engine';
import { bearsVerdict } from '../../kit/analysis/verdict';
import { caseName } from '../../kit/words/case-name';
import { Button, Notice, Screen } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { useLasting } from '../../kit/run/use-lasting';
import { Answer } from './Answer';
import { CaseNotes } from './CaseNotes';
import { Invitation } from './Invitation';
import styles from './Results.module.css';
import { SlackWarnings } from './SlackWarnings';
import { text } from './text';
import { UnservedWarning } from './UnservedWarning';

const Effect = lazy(async () => ({ default: (await import('../compare/Effect')).Effect }));
const Evidence = lazy(async () => ({ default: (await import('./Evidence')).Evidence }));

export function Results() {
  const t = useText(text);
  const language = useLanguage();
  const name = useCaseStore(({ current }) => caseName(current, language));
  const outcome = useRunStore((state) => state.outcome);
  const status = useRunStore((state) => state.status);
  const stale = useIsStale();
  // An instant re-solve is spared the grey. Its label says "Out of date" at once all the same.
  const greyed = useLasting(stale);
  const busy = isBusy(status);
  // The costs need not wait for the charts.
  const charted = useDeferredValue(outcome);
  // A small case needs no invitation: it is about to be solved.
  const solvesItself = useCaseStore(({ current }) => isSmallTree(current)) && status === 'idle';

  return (
    <Screen title={name} lead={t.lead}>
      {stale && !busy && status !== 'failed' && (
        <Notice
          tone="warning"
          title={t.staleTitle}
          action={<Button onClick={useRunStore.getState().continueRun}>{t.update}</Button>}
        />
      )}
      <Suspense>{outcome && <Effect brief />}</Suspense>
      {outcome && (
        <div className={styles.results} data-stale={greyed}>
          {(outcome.result.quality === 'final' || bearsVerdict(outcome.result)) && (
            <UnservedWarning theCase={outcome.case} simulations={outcome.result.simulations} />
          )}
          <SlackWarnings theCase={outcome.case} simulations={outcome.result.simulations} />
          <Answer outcome={outcome} stale={stale} busy={busy} />
          <Suspense>{charted && <Evidence outcome={charted} />}</Suspense>
        </div>
      )}
      {!outcome &&
        (busy || solvesItself ? <p className={styles.awaiting}>{t.awaitingCosts}</p> : <Invitation />)}
      <CaseNotes />
    </Screen>
  );
}
