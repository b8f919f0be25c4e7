import { FastForward, Play, Settings2, Square, type LucideIcon } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { isSmallTree } from '../../../engine/case';
import { useCaseStore } from '../../state/case';
import { canTrainFurther } from '../../state/outcome';
import { goOn, isBusy, sharpen, stop, useRunStore } from '../../state/run';
import { Button } from '../controls';
import { useText } from '../words';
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

/** Stop, then Continue, and after the end a way to sharpen. */
function RunButton() {
  const t = useText(text);
  const status = useRunStore((state) => state.status);
  const canSharpen = useRunStore(({ outcome }) => outcome !== undefined && canTrainFurther(outcome.result));
  const busy = useLasting(isBusy(status));
  const small = useCaseStore(({ current }) => isSmallTree(current));
  // One element throughout, so that it keeps the focus.
  const button = (label: string, icon: LucideIcon, onClick: () => void, title?: string) => (
    <Button
      icon={icon}
      variant={status === 'stopped' ? 'primary' : undefined}
      title={title}
      onClick={onClick}
    >
      {label}
    </Button>
  );
  if (isBusy(status)) return (busy || !small) && button(t.stop, Square, stop);
  if (status === 'stopped') return button(t.continue, Play, goOn);
  return status === 'done' && canSharpen && button(t.sharpen, FastForward, sharpen, t.sharpenHint);
}

export function RunBar({ showCosts }: { showCosts: boolean }) {
  const t = useText(text);
  const status = useRunStore((state) => state.status);
  const error = useRunStore((state) => state.error);
  const busy = useLasting(isBusy(status));
  return (
    <section aria-label={t.controls} className={styles.bar}>
      <div className={styles.controls}>
        <RunStatus showProgress={busy} showCosts={showCosts} />
        <RunButton />
        <SettingsButton />
      </div>
      {status === 'failed' && <RunFailure error={error} onRetry={goOn} />}
    </section>
  );
}
