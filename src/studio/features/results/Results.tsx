import { lazy, Suspense, useDeferredValue, useEffect } from 'react';
import { isSmallTree } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { warmUp } from '../../state/engine';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { useViewStore } from '../../state/view';
import { caseName, hasGalleryName } from '../../kit/words/case-name';
import { Screen } from '../../kit/controls';
import { useLanguage } from '../../kit/words';
import { fitsPicture } from '../../kit/system/limits';
import { SystemPicture } from '../../kit/system/SystemPicture';
import { useLasting } from '../../kit/run/use-lasting';
import { Answer } from './Answer';
import styles from './Results.module.css';
import { SlackWarnings } from './SlackWarnings';
import { UnservedWarning } from './UnservedWarning';

const GalleryNote = lazy(async () => ({ default: (await import('../gallery')).GalleryNote }));
const loadEvidence = () => import('./Evidence');
const Evidence = lazy(async () => ({ default: (await loadEvidence()).Evidence }));

export function Results() {
  const language = useLanguage();
  const presenter = useViewStore((view) => view.presenter);
  const theCase = useCaseStore(({ current }) => current);
  const isFromGallery = useCaseStore(({ original }) => hasGalleryName(original));
  const outcome = useRunStore((state) => state.outcome);
  const busy = useRunStore(({ status }) => isBusy(status));
  const stale = useIsStale();
  // An instant re-solve is spared the grey. Its label says "Out of date" at once all the same.
  const greyed = useLasting(stale);
  // The costs need not wait for the charts.
  const charted = useDeferredValue(outcome);
  const isShown = outcome !== undefined;
  const isLarge = !isSmallTree(theCase);
  // Once there is a first answer, a large case is a likely next step, and should not wait for its workers.
  useEffect(() => {
    if (isShown || isLarge) warmUp();
    if (isLarge) loadEvidence().catch(() => {});
  }, [isShown, isLarge]);

  return (
    <Screen title={caseName(theCase, language)}>
      <div className={styles.results} data-stale={greyed}>
        <Suspense>{isFromGallery && <GalleryNote />}</Suspense>
        {fitsPicture(theCase) && <SystemPicture theCase={theCase} compact={presenter} />}
        <Answer theCase={theCase} outcome={outcome} stale={stale} busy={busy} />
        {outcome && outcome.result.quality !== 'preview' && (
          <>
            <UnservedWarning theCase={outcome.case} simulations={outcome.result.simulations} />
            <SlackWarnings theCase={outcome.case} simulations={outcome.result.simulations} />
          </>
        )}
        <Suspense>{outcome && charted && <Evidence outcome={charted} stale={stale} />}</Suspense>
      </div>
    </Screen>
  );
}
