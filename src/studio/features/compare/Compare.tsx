import { GitCompareArrows } from 'lucide-react';
import { useComparing } from '../../state/comparing';
import { isPreset } from '../../state/effort';
import { differInLabelsAlone } from '../../state/outcome';
import { isBusy, useIsStale, useRunStore } from '../../state/run';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { MissingRun } from '../../kit/analysis/MissingRun';
import { PolicyPicker } from '../../kit/analysis/PolicyPicker';
import { text as sharedText } from '../../kit/analysis/text';
import { ThoroughButton } from '../../kit/analysis/ThoroughButton';
import { EmptyState, Notice, Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
import { ComparingStatus } from './ComparingStatus';
import { hasSettled } from './describe';
import { Effect } from './Effect';
import { Incomparable } from './Incomparable';
import { MissingScenarios } from './MissingScenarios';
import { SideBySide } from './SideBySide';
import { comparisonRows } from './table';
import { text } from './text';
import { useComparedPolicies, useEdit } from './use-edit';
import { useScenarios } from './use-scenarios';

function compareThoroughly() {
  useRunStore.getState().runThorough();
  useComparing.getState().compareScenarios();
}

/** The way to narrower intervals, while there is one. */
function Unsettled() {
  const t = useText(text);
  const shared = useText(sharedText);
  const canSettle = useRunStore(({ status, settings }) => !isBusy(status) && !isPreset(settings, 'thorough'));
  if (!canSettle) return null;
  return (
    <Notice tone="warning" title={shared.unsettled} action={<ThoroughButton onClick={compareThoroughly} />}>
      {t.trainLonger}
    </Notice>
  );
}

export function Compare() {
  const t = useText(text);
  const edit = useEdit();
  const scenarios = useScenarios();
  const offered = useComparedPolicies();
  const hasRun = useRunStore(({ outcome }) => outcome !== undefined);
  const stale = useIsStale();
  const isKept = edit && scenarios.some((one) => differInLabelsAlone(one.edited, edit.edited));
  const made = [...scenarios, ...(edit && !isKept ? [{ name: t.now, compared: edit.compared }] : [])].flatMap(
    ({ name, compared }) => (compared ? [{ name, compared }] : []),
  );
  const comparable = scenarios.filter(({ refusal }) => !refusal);
  const isEmpty = !edit && scenarios.length === 0;
  // It follows the first answer on the screen.
  const caution = made.some(({ compared }) => !hasSettled(compared)) && <Unsettled />;
  const actions = ((edit && !edit.refusal) || comparable.length > 0) && (
    <>
      <PolicyPicker offered={offered} />
      <ExportButton name={t.title} rows={made.length > 0 ? () => comparisonRows(made) : undefined} />
    </>
  );

  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      <ComparingStatus />
      <MissingScenarios scenarios={scenarios} />
      {edit?.refusal && !isKept && <Incomparable edited={edit.edited} />}
      {scenarios.map(
        ({ name, edited, refusal }) => refusal && <Incomparable key={name} {...{ name, edited }} />,
      )}
      {comparable.length > 0 && <SideBySide scenarios={comparable} />}
      {comparable.length > 0 && caution}
      {edit && !edit.refusal && (hasRun ? stale : !isKept) && <MissingRun>{t.whyRun}</MissingRun>}
      {(hasRun || edit?.compared) && <Effect byStage />}
      {comparable.length === 0 && caution}
      {isEmpty && (
        <EmptyState icon={GitCompareArrows} title={t.emptyTitle}>
          {t.emptyBody}
        </EmptyState>
      )}
    </Screen>
  );
}
