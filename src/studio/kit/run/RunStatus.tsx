import { isSame } from '../../../engine/basics';
import { isSmallTree } from '../../../engine/case';
import type { RunSettings } from '../../../engine/study';
import { useCaseStore } from '../../state/case';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { useFormat, useText } from '../words';
import { CostsInBrief } from './CostsInBrief';
import { ProgressLine } from './ProgressLine';
import styles from './Run.module.css';
import { text } from './text';

export function RunStatus({ showProgress, showCosts }: { showProgress: boolean; showCosts: boolean }) {
  const t = useText(text);
  const format = useFormat();
  const { status, progress, outcome, settings, job } = useRunStore();
  const small = useCaseStore(({ current }) => isSmallTree(current));
  const stale = useIsStale();

  function limitsOf({ batches, iterations, timeLimit }: RunSettings): string | undefined {
    if (!batches || small) return undefined;
    return t.limits(
      format.number(iterations),
      timeLimit === undefined ? undefined : format.duration(timeLimit),
    );
  }

  function describe(): string {
    if (status === 'waiting') return t.updating;
    if (status === 'running') return stale ? t.updating : t.phases[progress?.phase ?? 'training'];
    if (status === 'paused' || status === 'stopping' || status === 'failed') return t[status];

    if (stale) return t.stale;
    if (!outcome || !isSame(outcome.settings, settings)) {
      const limits = limitsOf(settings);
      if (limits) return t.planInRounds(limits);
      const { iterations, paths } = settings;
      return t.plan(format.number(iterations), paths === 'all' ? t.allPaths : format.number(paths));
    }
    return status === 'stopped' ? t.stopped : t.done(format.duration(outcome.result.seconds));
  }

  return (
    <div className={styles.status} data-warning={stale && !isBusy(status)}>
      {showProgress && (
        <ProgressLine
          progress={progress}
          limits={job && limitsOf(job.settings)}
          label={status === 'running' && !stale ? undefined : describe()}
        />
      )}
      {/* Screen readers hear each change of state, and not each tick of the progress. */}
      <p role="status" className={showProgress ? 'visually-hidden' : undefined}>
        {describe()}
      </p>
      {showCosts && !showProgress && outcome && <CostsInBrief outcome={outcome} />}
    </div>
  );
}
