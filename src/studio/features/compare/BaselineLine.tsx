import { useMemo } from 'react';
import { compareRuns, coverSamePeriod } from '../../../engine';
import { useBaselineStore } from '../../state/baseline';
import { differInLabelsAlone, type Outcome } from '../../state/outcome';
import { useIsStale } from '../../state/run';
import { hrefOf } from '../../state/view';
import { useUneditedRun } from '../../state/yardstick';
import { useCaseFormat, useText } from '../../kit/words';
import styles from './Compare.module.css';
import { areTrainedAlike, isSameRun, type Runs } from './likeness';
import { PinButton, UnpinButton } from './PinButton';
import { text } from './text';
import { describeCostChange, describeUnfinished } from './verdict';

function Against({
  baseline,
  outcome,
  isPinned,
}: {
  baseline: Outcome;
  outcome: Outcome;
  isPinned: boolean;
}) {
  const t = useText(text);
  const format = useCaseFormat(outcome.case);
  const runs: Runs = [baseline, outcome];
  const comparison = useMemo(() => compareRuns(baseline, outcome), [baseline, outcome]);
  const policy = comparison.some(({ measure }) => measure === 'consistent') ? 'consistent' : 'planning';
  const row = comparison.find(({ measure }) => measure === policy);
  if (isSameRun(runs)) return `${t.isBaseline} ${t.nowEdit}`;
  if (!row) return t.noCosts;
  return (
    <>
      {describeCostChange(row, policy, isPinned, format)}{' '}
      {describeUnfinished(runs, format) ?? (!areTrainedAlike(runs) && t.unequalTitle)}{' '}
      <a href={hrefOf('analyse/compare')}>{t.compare}</a>
    </>
  );
}

/** For the results screen: the Pin control, and one line on how the run differs from the baseline. */
export function BaselineLine({ outcome }: { outcome: Outcome }) {
  const pinned = useBaselineStore((state) => state.pinned);
  const stale = useIsStale();
  const unedited = useUneditedRun(outcome.settings);
  const standIn = unedited && !differInLabelsAlone(unedited.case, outcome.case) ? unedited : undefined;
  const baseline = [pinned, standIn].find((run) => run && coverSamePeriod(run.case, outcome.case));
  const isPinned = baseline !== undefined && baseline === pinned;
  return (
    <div className={styles.line}>
      {baseline && (
        <p data-testid="against-baseline" data-stale={stale}>
          <Against baseline={baseline} outcome={outcome} isPinned={isPinned} />
        </p>
      )}
      {!(baseline && isSameRun([baseline, outcome])) && <PinButton variant="quiet" size="small" />}
      {isPinned && <UnpinButton size="small" />}
    </div>
  );
}
