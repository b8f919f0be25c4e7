import { FastForward, Square } from 'lucide-react';
import { useComparing } from '../../state/comparing';
import { useRunStore } from '../../state/run';
import { text as sharedText } from '../../kit/analysis/text';
import { Button, Notice } from '../../kit/controls';
import { ProgressLine } from '../../kit/run/ProgressLine';
import { RunFailure } from '../../kit/run/RunFailure';
import { useLasting } from '../../kit/run/use-lasting';
import { useText } from '../../kit/words';
import styles from './Compare.module.css';
import { text } from './text';

/** The work that a comparison needs beyond the main run, or why it has halted. */
export function ComparingStatus() {
  const t = useText(text);
  const shared = useText(sharedText);
  const { working, progress, halt, stop, resume } = useComparing();
  const awaitsBaseline = useRunStore(({ background }) => background !== undefined);
  const isSlow = useLasting(working !== undefined);

  if (halt?.error) return <RunFailure error={halt.error} onRetry={resume} />;
  if (halt) {
    const action = (
      <Button icon={FastForward} onClick={resume}>
        {t.goOn}
      </Button>
    );
    return <Notice title={t.stopped} action={action} />;
  }
  if (awaitsBaseline) return <p className={styles.quiet}>{t.baselineGoesOn}</p>;
  if (!working || !isSlow) return null;
  return (
    <div className={styles.running}>
      <ProgressLine
        progress={progress}
        label={progress ? shared.step(t.furtherRuns, progress.run, progress.runs) : t.pricing}
      />
      <Button icon={Square} size="small" onClick={stop}>
        {shared.stop}
      </Button>
    </div>
  );
}
