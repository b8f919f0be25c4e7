import { GitCompareArrows } from 'lucide-react';
import { differInLabelsAlone } from '../../../state/outcome';
import { ExportButton } from '../../../kit/analysis/ExportButton';
import { PolicyPicker } from '../../../kit/analysis/PolicyPicker';
import { EmptyState, Screen } from '../../../kit/controls';
import { useText } from '../../../kit/words';
import { Effect } from './Effect';
import { Incomparable } from './Incomparable';
import { SideBySide } from './SideBySide';
import { comparisonRows } from './table';
import { text } from './text';
import { useComparedPolicies, useEdit, useScenarios } from './use-edit';

export function Compare() {
  const t = useText(text);
  const edit = useEdit();
  const scenarios = useScenarios();
  const offered = useComparedPolicies();
  const isKept = edit && scenarios.some((one) => differInLabelsAlone(one.edited, edit.edited));
  const all = [...scenarios, ...(edit && !isKept ? [{ ...edit, name: t.now }] : [])];
  const made = all.flatMap(({ name, compared }) => (compared ? [{ name, compared }] : []));
  const comparable = scenarios.filter(({ isComparable }) => isComparable);
  const actions = all.some(({ isComparable }) => isComparable) && (
    <>
      <PolicyPicker offered={offered} />
      <ExportButton name={t.title} rows={made.length > 0 ? () => comparisonRows(made) : undefined} />
    </>
  );

  return (
    <Screen title={t.title} lead={t.lead} actions={actions}>
      {edit && !edit.isComparable && !isKept && <Incomparable edited={edit.edited} />}
      {scenarios.map(
        ({ name, edited, isComparable }) =>
          !isComparable && <Incomparable key={name} {...{ name, edited }} />,
      )}
      {comparable.length > 0 && <SideBySide scenarios={comparable} />}
      <Effect byStage />
      {all.length === 0 && (
        <EmptyState icon={GitCompareArrows} title={t.emptyTitle}>
          {t.emptyBody}
        </EmptyState>
      )}
    </Screen>
  );
}
