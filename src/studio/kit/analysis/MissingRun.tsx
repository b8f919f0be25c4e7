import { Play, Waves } from 'lucide-react';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { Button, EmptyState, Notice } from '../controls';
import { useText } from '../words';
import { useLasting } from '../run/use-lasting';
import { text } from './text';

/** For a screen that reads the main run: says why there is no finished run of the current case, if there is none. */
export function MissingRun({ children: why }: { children: string }) {
  const t = useText(text);
  const { run, continueRun } = useRunStore.getState();
  const hasRun = useRunStore(({ outcome }) => outcome?.policies?.planning !== undefined);
  const busy = useRunStore(({ status }) => isBusy(status));
  const isSlow = useLasting(busy);
  const stale = useIsStale();

  if (busy) return isSlow && <Notice>{t.awaitingRun}</Notice>;
  if (stale)
    return (
      <Notice tone="warning" title={t.stale} action={<Button onClick={continueRun}>{t.update}</Button>} />
    );
  if (hasRun) return null;
  const start = (
    <Button variant="primary" icon={Play} onClick={run}>
      {t.startRun}
    </Button>
  );
  return (
    <EmptyState icon={Waves} title={t.noRunTitle} action={start}>
      {why}
    </EmptyState>
  );
}
