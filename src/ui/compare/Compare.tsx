import { GitCompareArrows } from 'lucide-react';
import { useMemo } from 'react';
import { compareRuns } from '../../analysis/compare';
import { comparisonRows } from '../../analysis/tables';
import { isSame } from '../../case/edit/records';
import { useBaselineStore } from '../../store/analysis/baseline';
import { useUneditedTask } from '../../store/analysis/unedited';
import { useCaseStore } from '../../store/case';
import { useIsStale, useRunStore } from '../../store/run';
import { isSmallTree } from '../../study/paths';
import { ExportButton } from '../analysis/ExportButton';
import { MissingRun } from '../analysis/MissingRun';
import { Dated, TaskStatus } from '../analysis/TaskView';
import { useTask } from '../analysis/use-task';
import { Button, EmptyState, Row, Screen } from '../controls';
import { useText } from '../i18n';
import { Differences } from './Differences';
import { PinButton, UnpinButton } from './PinButton';
import { text } from './text';
import { isSameRun, type Runs } from './verdict';

export function Compare() {
  const t = useText(text);
  const { current, original } = useCaseStore();
  const outcome = useRunStore((state) => state.outcome);
  const pinned = useBaselineStore((state) => state.pinned);
  const stale = useIsStale();
  const needsStandIn = !pinned && outcome !== undefined && !isSame(current, original);
  const unedited = useTask(
    useUneditedTask,
    needsStandIn ? { case: original, settings: outcome.settings } : undefined,
    isSmallTree(original),
  );
  const standsIn = needsStandIn && unedited.status !== 'idle';
  const baseline = pinned ?? unedited.parts?.[0];
  const compared = useMemo(
    () =>
      baseline &&
      outcome && { runs: [baseline, outcome] as Runs, comparison: compareRuns(baseline, outcome) },
    [baseline, outcome],
  );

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
      {unedited.start && (
        <Button variant="primary" onClick={unedited.start}>
          {t.useOpened}
        </Button>
      )}
      <PinButton variant={needsStandIn ? 'secondary' : 'primary'} />
    </Row>
  );

  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      {(stale || !outcome) && <MissingRun>{t.whyRun}</MissingRun>}
      {standsIn && <TaskStatus task={unedited} nameStep={() => t.runningOpened} />}
      {compared && (
        <Dated stale={stale}>
          <Differences {...compared} isPinned={pinned !== undefined} />
        </Dated>
      )}
      {outcome && !baseline && !standsIn && (
        <EmptyState icon={GitCompareArrows} title={t.emptyTitle} action={ways}>
          {needsStandIn ? t.editedBody : t.emptyBody}
        </EmptyState>
      )}
    </Screen>
  );
}
