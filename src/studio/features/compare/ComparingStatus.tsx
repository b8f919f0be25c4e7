import { FastForward, Square } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { useComparing } from '../../state/comparing';
import { useRunStore } from '../../state/run';
import { scenariosOf } from '../../state/scenarios';
import { text as sharedText } from '../../kit/analysis/text';
import { Button, Notice } from '../../kit/controls';
import { ProgressLine } from '../../kit/run/ProgressLine';
import { RunFailure } from '../../kit/run/RunFailure';
import { useLasting } from '../../kit/run/use-lasting';
import { useFormat, useText } from '../../kit/words';
import styles from './Compare.module.css';
import { text } from './text';

/** The work that a comparison needs beyond the main run, or why it has halted. */
export function ComparingStatus() {
  const t = useText(text);
  const shared = useText(sharedText);
  const format = useFormat();
  const { working, progress, halt, stop, resume } = useComparing();
  const awaitsBaseline = useRunStore(({ background }) => background !== undefined);
  const scenarios = useCaseStore(scenariosOf);
  const isSlow = useLasting(working !== undefined);

  if (halt?.error) return <RunFailure error={halt.error} onRetry={resume} />;
  if (halt) {
    const action = (
      <Button icon={FastForward} onClick={resume}>
        {shared.continue}
      </Button>
    );
    return <Notice title={t.stopped} action={action} />;
  }
  if (awaitsBaseline) return <p className={styles.quiet}>{t.baselineGoesOn}</p>;
  if (!working || !isSlow) return null;
  const scenario = scenarios.find((one) => one.case === working.edited);
  const label = [
    scenario ? t.comparingScenario(scenario.name) : t.comparing,
    !progress && t.lastStep,
    progress && progress.runs > 1 && t.runOf(progress.run, progress.runs),
    progress?.secondsLeft && shared.left(format.duration(Math.ceil(progress.secondsLeft))),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <div className={styles.running}>
      {progress ? (
        <ProgressLine progress={progress} label={label} />
      ) : (
        <p className={styles.quiet}>{label}</p>
      )}
      <Button icon={Square} size="small" onClick={stop}>
        {shared.stop}
      </Button>
    </div>
  );
}
