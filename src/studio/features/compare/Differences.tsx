import { Play } from 'lucide-react';
import { coverSamePeriod, inheritedCuts, POLICIES, type Comparison } from '../../../engine';
import { isFromNothing } from '../../state/outcome';
import { isBusy, useRunStore } from '../../state/run';
import { changeOf } from '../../kit/analysis/change';
import { ChangeTable } from '../../kit/analysis/ChangeTable';
import { FanGrid, REFERENCE_LOOK } from '../../kit/analysis/FanGrid';
import { Finding } from '../../kit/analysis/Finding';
import { PolicyPicker, usePolicy } from '../../kit/analysis/PolicyPicker';
import { text as sharedText } from '../../kit/analysis/text';
import { describeTraining, usedSlack } from '../../kit/analysis/trust';
import { caseName } from '../../kit/words/case-name';
import { IntervalChart, usePolicySeries } from '../../kit/charts';
import { Button, Columns, Notice, Term } from '../../kit/controls';
import { useCaseFormat, useText } from '../../kit/words';
import { Edits } from './Edits';
import { areTrainedAlike, isRetraced, isSameRun, type Runs } from './likeness';
import { text } from './text';
import { describeBasis, describeCostChange, describeUnfinished } from './verdict';

function UnequalTraining({ runs: [baseline, now], onMend }: { runs: Runs; onMend(): void }) {
  const t = useText(text);
  const isBaselineCold = isFromNothing(baseline.result);
  const action = (
    <Button icon={Play} onClick={onMend}>
      {isBaselineCold ? t.runAfresh : t.runBothAfresh}
    </Button>
  );
  return (
    <Notice tone="warning" title={t.unequalTitle} action={action}>
      {t.unequal} {isBaselineCold && inheritedCuts(now.result) && t.reused}
    </Notice>
  );
}

interface DifferencesProps {
  runs: Runs;
  comparison: Comparison;
  isPinned: boolean;
  /** Absent while that is under way. */
  onTrainAlike?(): void;
}

export function Differences({ runs, comparison, isPinned, onTrainAlike }: DifferencesProps) {
  const [baseline, now] = runs;
  const t = useText(text);
  const { policies: policyNames } = useText(sharedText);
  const format = useCaseFormat(now.case);
  const seriesOf = usePolicySeries();
  const busy = useRunStore(({ status }) => isBusy(status));
  const costs = POLICIES.flatMap((policy) =>
    comparison.filter(({ measure }) => measure === policy).map((row) => ({ policy, row })),
  );
  const offered = costs.map(({ policy }) => policy);
  const policy = usePolicy(offered);
  const picked = costs.find((cost) => cost.policy === policy);
  const results = runs.map(({ result }) => result);
  const [before, after] = results.map(({ simulations }) => simulations[policy]);
  const otherCase =
    baseline.case.name !== now.case.name && t.otherCase(caseName(baseline.case, format.language));

  if (!picked || !before || !after) {
    const why = coverSamePeriod(baseline.case, now.case) ? t.noCosts : t.otherPeriod;
    return <Finding trust={[otherCase]}>{why}</Finding>;
  }
  const trust = [
    !isPinned && t.standIn,
    otherCase,
    describeBasis(picked.row, runs, format),
    isRetraced(now) && !isSameRun(runs) && t.retraced,
    describeUnfinished(runs, format) ?? describeTraining(results, format),
  ];

  return (
    <>
      <Finding trust={trust} usedSlack={usedSlack(results)}>
        {isSameRun(runs)
          ? `${t.isBaseline} ${t.nowEdit}`
          : describeCostChange(picked.row, policy, isPinned, format)}
      </Finding>
      {!busy && onTrainAlike && !areTrainedAlike(runs) && (
        <UnequalTraining runs={runs} onMend={onTrainAlike} />
      )}
      <Edits before={baseline.case} after={now.case} />
      <Columns min={24}>
        <ChangeTable
          label={t.costs}
          headings={[t.baseline, t.now]}
          format={format}
          rows={comparison.map((row) => ({
            name: row.measure,
            label: <Term name={row.measure} />,
            difference: row,
          }))}
        />
        <IntervalChart
          title={t.chart}
          unit={format.units.money}
          rows={costs.map((cost) => ({ ...seriesOf(cost.policy), estimate: changeOf(cost.row) }))}
          formatValue={format.amount}
        />
      </Columns>
      <FanGrid
        theCase={now.case}
        lead={t.fansOf(policyNames[policy])}
        actions={<PolicyPicker offered={offered} />}
        sources={[
          { ...REFERENCE_LOOK, label: t.baseline, case: baseline.case, simulation: before },
          { ...seriesOf(policy), dash: undefined, label: t.now, case: now.case, simulation: after },
        ]}
      />
    </>
  );
}
