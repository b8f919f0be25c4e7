import { GitCompareArrows } from 'lucide-react';
import { useMemo } from 'react';
import { compareRuns, isSame, isSmallTree } from '../../../engine';
import { comparisonRows } from './table';
import { useBaselineStore } from '../../state/baseline';
import { runLike, useBaselineTask } from './store';
import { useCaseStore } from '../../state/case';
import { isFromNothing } from '../../state/outcome';
import { useIsStale, useRunStore } from '../../state/run';
import { useUneditedRun } from '../../state/yardstick';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { MissingRun } from '../../kit/analysis/MissingRun';
import { Dated, TaskStatus } from '../../kit/analysis/TaskView';
import { useTask } from '../../kit/analysis/use-task';
import { Button, EmptyState, Row, Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
import { Differences } from './Differences';
import { isSameRun, type Runs } from './likeness';
import { PinButton, UnpinButton } from './PinButton';
import { text } from './text';

export function Compare() {
  const t = useText(text);
  const { current, original } = useCaseStore();
  const outcome = useRunStore((state) => state.outcome);
  const pinned = useBaselineStore((state) => state.pinned);
  const stale = useIsStale();
  const unedited = useUneditedRun(outcome?.settings);
  const isEdited = !isSame(current, original);
  const baseline = pinned ?? (isEdited ? unedited : undefined);
  const needsStandIn = !baseline && outcome !== undefined && isEdited;
  const wanted = needsStandIn ? { case: original, settings: outcome.settings } : pinned;
  const study = useTask(
    useBaselineTask,
    wanted && { case: wanted.case, settings: wanted.settings },
    needsStandIn && isSmallTree(original),
  );
  const isStudied = wanted !== undefined && study.status !== 'idle' && study.status !== 'done';
  const compared = useMemo(
    () =>
      baseline &&
      outcome && { runs: [baseline, outcome] as Runs, comparison: compareRuns(baseline, outcome) },
    [baseline, outcome],
  );

  function trainAlike() {
    if (baseline && isFromNothing(baseline.result)) runLike(baseline);
    else study.start?.();
  }

  const actions = compared && (
    <>
      {!isSameRun(compared.runs) && <PinButton variant="quiet" />}
      {pinned && <UnpinButton />}
      <ExportButton
        name={t.compare}
        rows={
          stale || compared.comparison.length === 0 ? undefined : () => comparisonRows(compared.comparison)
        }
      />
    </>
  );
  const ways = (
    <Row>
      {needsStandIn && (
        <Button variant="primary" onClick={trainAlike}>
          {t.useOpened}
        </Button>
      )}
      <PinButton variant={needsStandIn ? 'secondary' : 'primary'} />
    </Row>
  );

  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      {(stale || !outcome) && <MissingRun>{t.whyRun}</MissingRun>}
      {isStudied && <TaskStatus task={study} nameStep={() => (pinned ? t.baseline : t.runningOpened)} />}
      {compared && (
        <Dated stale={stale}>
          <Differences
            {...compared}
            isPinned={pinned !== undefined}
            onTrainAlike={study.status === 'running' ? undefined : trainAlike}
          />
        </Dated>
      )}
      {outcome && !baseline && !isStudied && (
        <EmptyState icon={GitCompareArrows} title={t.emptyTitle} action={ways}>
          {needsStandIn ? t.editedBody : t.emptyBody}
        </EmptyState>
      )}
    </Screen>
  );
}
