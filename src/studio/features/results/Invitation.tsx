import { Play, Waves } from 'lucide-react';
import { lazy, Suspense, useEffect } from 'react';
import { useCaseStore } from '../../state/case';
import { warmUp } from '../../state/engine';
import { useRunStore } from '../../state/run';
import { Button, EmptyState } from '../../kit/controls';
import { useText } from '../../kit/words';
import { fitsPicture } from '../../kit/system/limits';
import styles from './Results.module.css';
import { text } from './text';

const CaseNotes = lazy(async () => ({ default: (await import('./CaseNotes')).CaseNotes }));
const NetworkDiagram = lazy(async () => ({
  default: (await import('../../kit/charts/NetworkDiagram')).NetworkDiagram,
}));

/** What a large case shows before its first run. */
export function Invitation() {
  const t = useText(text);
  const theCase = useCaseStore(({ current }) => current);
  // Run is the likely next step, and its first charts should not wait for downloads.
  useEffect(() => {
    warmUp();
    import('./Evidence').catch(() => {});
  }, []);

  const start = (
    <Button variant="primary" icon={Play} onClick={useRunStore.getState().run}>
      {t.start}
    </Button>
  );
  return (
    <>
      <div className={styles.invitation}>
        <EmptyState icon={Waves} title={t.emptyTitle} action={start}>
          {t.emptyBody}
        </EmptyState>
        <Suspense>
          {theCase.buses.length > 1 && !fitsPicture(theCase) && (
            <NetworkDiagram title={t.network} theCase={theCase} />
          )}
        </Suspense>
      </div>
      <Suspense>
        <CaseNotes folded />
      </Suspense>
    </>
  );
}
