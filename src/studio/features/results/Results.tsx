import { lazy, Suspense, useDeferredValue } from 'react';
import { useCaseStore } from '../../state/case';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { useViewStore } from '../../state/view';
import { isSmallTree } from '../../../engine/case';
import { isSettled } from '../../kit/analysis/verdict';
import { caseName, hasGalleryName } from '../../kit/words/case-name';
import { Button, Notice, Screen } from '../../kit/controls';
import { useLanguage, useText } from '../../kit/words';
import { fitsPicture } from '../../kit/system/limits';
import { SystemPicture } from '../../kit/system/SystemPicture';
import { useLasting } from '../../kit/run/use-lasting';
import { Answer } from './Answer';
import { Invitation } from './Invitation';
import styles from './Results.module.css';
import { SlackWarnings } from './SlackWarnings';
import { text } from './text';
import { UnservedWarning } from './UnservedWarning';

const Effect = lazy(async () => ({ default: (await import('../compare/Effect')).Effect }));
const EffectLine = lazy(async () => ({ default: (await import('../compare/Effect')).EffectLine }));
const GalleryNote = lazy(async () => ({ default: (await import('../gallery/GalleryNote')).GalleryNote }));
const Evidence = lazy(async () => ({ default: (await import('./Evidence')).Evidence }));

export function Results() {
  const t = useText(text);
  const language = useLanguage();
  const presenter = useViewStore((view) => view.presenter);
  const theCase = useCaseStore(({ current }) => current);
  const isFromGallery = useCaseStore(({ original }) => hasGalleryName(original));
  const outcome = useRunStore((state) => state.outcome);
  const status = useRunStore((state) => state.status);
  const stale = useIsStale();
  // An instant re-solve is spared the grey. Its label says "Out of date" at once all the same.
  const greyed = useLasting(stale);
  const busy = isBusy(status);
  // The costs need not wait for the charts.
  const charted = useDeferredValue(outcome);
  // A small case needs no invitation: it is about to be solved.
  const solvesItself = isSmallTree(theCase) && status === 'idle';
  const pictured = fitsPicture(theCase);
  const waitsForRain = theCase.hydros?.length && theCase.thermals.some(({ firstStage }) => firstStage);
  // A gallery case's note is its lead.
  const lead = !isFromGallery && (waitsForRain ? t.lead : t.plainLead);
  // Under a picture the costs stay where they are as a slider moves: the effect takes the lead's place, and its reasons follow them.
  const leadOrEffect = (
    <Suspense fallback={lead}>
      <EffectLine>{lead}</EffectLine>
    </Suspense>
  );

  return (
    <Screen title={caseName(theCase, language)} lead={pictured && outcome ? leadOrEffect : lead}>
      <Suspense>{isFromGallery && <GalleryNote />}</Suspense>
      {pictured && (
        <div className={styles.picture}>
          <SystemPicture theCase={theCase} compact={presenter} />
        </div>
      )}
      {stale && !busy && status !== 'failed' && (
        <Notice
          tone="warning"
          title={t.staleTitle}
          action={<Button onClick={useRunStore.getState().continueRun}>{t.update}</Button>}
        />
      )}
      <Suspense>{outcome && !pictured && <Effect brief />}</Suspense>
      {outcome && (
        <div className={styles.results} data-stale={greyed}>
          {(outcome.result.quality === 'final' || isSettled(outcome.result)) && (
            <UnservedWarning theCase={outcome.case} simulations={outcome.result.simulations} />
          )}
          <SlackWarnings theCase={outcome.case} simulations={outcome.result.simulations} />
          <Answer outcome={outcome} stale={stale} busy={busy} />
          <Suspense>
            {pictured && <Effect brief headless />}
            {charted && <Evidence outcome={charted} />}
          </Suspense>
        </div>
      )}
      {!outcome &&
        (busy || solvesItself ? <p className={styles.awaiting}>{t.awaitingCosts}</p> : <Invitation />)}
    </Screen>
  );
}
