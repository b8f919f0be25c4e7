import { FastForward, Pause, Play, Settings2, Square, StepForward } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { canTrainFurther } from '../../state/outcome';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { Button } from '../controls';
import { useText } from '../words';
import { EarlierRun } from './EarlierRun';
import { PresetPicker } from './PresetPicker';
import styles from './Run.module.css';
import { RunFailure } from './RunFailure';
import { RunStatus } from './RunStatus';
import { text } from './text';
import { useLasting } from './use-lasting';

const SettingsDialog = lazy(async () => ({ default: (await import('./SettingsDialog')).SettingsDialog }));

function SettingsButton() {
  const t = useText(text);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={Settings2} onClick={() => setOpen(true)}>
        <span className={styles.word}>{t.settings}</span>
      </Button>
      <Suspense>{open && <SettingsDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}

/** In the run bar's place, on a screen that makes runs of its own. */
export function SettingsBar() {
  const t = useText(text);
  return (
    <section aria-label={t.controls} className={`${styles.bar} ${styles.settingsOnly}`}>
      <p>{t.ownRuns}</p>
      <SettingsButton />
    </section>
  );
}

export function RunBar({ showCosts }: { showCosts: boolean }) {
  const t = useText(text);
  const { run, pause, resume, stop, continueRun, retry } = useRunStore.getState();
  const status = useRunStore((state) => state.status);
  const error = useRunStore((state) => state.error);
  const canImprove = useRunStore(({ outcome }) => outcome !== undefined && canTrainFurther(outcome.result));
  const stale = useIsStale();
  const busy = useLasting(isBusy(status));
  const paused = status === 'paused';
  const canContinue = canImprove && !stale && (status === 'stopped' || status === 'done');
  const canInterrupt = busy && status !== 'stopping';

  return (
    <section aria-label={t.controls} className={styles.bar}>
      <div className={styles.controls}>
        <Button variant="primary" icon={Play} className={styles.run} onClick={run}>
          {t.run}
        </Button>
        <Button
          icon={paused ? StepForward : Pause}
          disabled={!canInterrupt}
          onClick={paused ? resume : pause}
        >
          <span className={styles.word}>{paused ? t.resume : t.pause}</span>
        </Button>
        {canContinue ? (
          <Button icon={FastForward} title={t.continueHint} onClick={continueRun}>
            <span className={styles.word}>{t.continue}</span>
          </Button>
        ) : (
          <Button icon={Square} disabled={!canInterrupt} onClick={stop}>
            <span className={styles.word}>{t.stop}</span>
          </Button>
        )}
        <RunStatus showProgress={busy} showCosts={showCosts} />
        <PresetPicker />
        <SettingsButton />
      </div>
      {status === 'failed' && <RunFailure error={error} onRetry={retry} />}
      <EarlierRun />
    </section>
  );
}
