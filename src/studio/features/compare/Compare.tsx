import { GitCompareArrows } from 'lucide-react';
import { useCaseStore } from '../../state/case';
import { findComparison } from '../../state/known-runs';
import { differInLabelsAlone } from '../../state/outcome';
import { useIsStale, useRunStore } from '../../state/run';
import { comparedScenarios } from '../../state/scenarios';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { MissingRun } from '../../kit/analysis/MissingRun';
import { EmptyState, Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
import { ComparingStatus } from './ComparingStatus';
import { Effect } from './Effect';
import { SideBySide } from './SideBySide';
import { comparisonRows } from './table';
import { text } from './text';
import { useBaseline, useEdit } from './use-edit';

export function Compare() {
  const t = useText(text);
  const { base } = useBaseline();
  const edit = useEdit();
  const scenarios = comparedScenarios(useCaseStore());
  const hasRun = useRunStore(({ outcome }) => outcome !== undefined);
  const settings = useRunStore((state) => state.settings);
  const stale = useIsStale();
  const isKept = edit && scenarios.some((one) => differInLabelsAlone(one.case, edit.edited));
  const exported = [
    ...scenarios.map((one) => ({ name: one.name, compared: findComparison(base, one.case, settings) })),
    ...(edit && !isKept ? [{ name: t.now, compared: edit.compared }] : []),
  ].flatMap(({ name, compared }) => (compared ? [{ name, compared }] : []));
  const actions = (
    <ExportButton name={t.title} rows={exported.length > 0 ? () => comparisonRows(exported) : undefined} />
  );

  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      <ComparingStatus />
      {scenarios.length > 0 && <SideBySide scenarios={scenarios} />}
      {edit && (stale || !hasRun) && <MissingRun>{t.whyRun}</MissingRun>}
      {(hasRun || edit?.compared) && <Effect />}
      {!edit && scenarios.length === 0 && (
        <EmptyState icon={GitCompareArrows} title={t.emptyTitle}>
          {t.emptyBody}
        </EmptyState>
      )}
    </Screen>
  );
}
