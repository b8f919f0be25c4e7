import { ShieldHalf } from 'lucide-react';
import { NEUTRAL_RISK, riskOf, withRisk } from '../../analysis/risk-setting';
import { riskRows } from '../../analysis/tables';
import { isSame } from '../../case/is-same';
import { isRiskAverse } from '../../model/system';
import { useRiskOptions, useRiskTask } from '../../store/analysis/risk';
import { useCaseStore } from '../../store/case';
import { ExportButton } from '../analysis/ExportButton';
import { EffortFields, Setup } from '../analysis/Setup';
import { TaskView } from '../analysis/TaskView';
import { useEqualEffort } from '../analysis/use-equal-effort';
import { useTask } from '../analysis/use-task';
import { Button, EmptyState, Screen } from '../controls';
import { useText } from '../i18n';
import { RiskSliders } from './RiskSliders';
import { text } from './text';
import { Tradeoff } from './Tradeoff';

/** Tried on a risk-neutral case, so that the screen has something to show. */
const SUGGESTED = { ...NEUTRAL_RISK, lambda: 0.5 };

export function Risk() {
  const t = useText(text);
  const { effort, trial } = useRiskOptions();
  const { theCase, small, settings } = useEqualEffort(effort);
  const own = isRiskAverse(theCase) ? riskOf(theCase) : SUGGESTED;
  const risk = trial && isSame(trial.over, theCase.risk) ? trial.risk : own;
  const isAverse = isRiskAverse({ ...theCase, risk });
  const input = { case: withRisk(theCase, NEUTRAL_RISK), risk, settings };
  const task = useTask(useRiskTask, isAverse ? input : undefined, small);
  const studies = task.allParts;
  const isInUse = isSame(risk, riskOf(theCase));

  return (
    <Screen
      title={t.title}
      lead={t.lead}
      actions={<ExportButton name={t.name} rows={studies && (() => riskRows(studies))} />}
    >
      <Setup>
        <RiskSliders
          risk={risk}
          onChange={(tried) => useRiskOptions.setState({ trial: { risk: tried, over: theCase.risk } })}
        />
        {!small && (
          <EffortFields effort={effort} onChange={(next) => useRiskOptions.setState({ effort: next })} />
        )}
        <Button disabled={isInUse} onClick={() => useCaseStore.getState().replace(withRisk(theCase, risk))}>
          {isInUse ? t.inUse : t.apply}
        </Button>
      </Setup>
      {isAverse ? (
        <TaskView
          task={task}
          wholeOnly
          nameStep={(step) => [t.neutral, t.averse][step]}
          invitation={{ ...t, icon: ShieldHalf }}
        >
          {(findings) => <Tradeoff {...findings} />}
        </TaskView>
      ) : (
        <EmptyState icon={ShieldHalf} title={t.neutralTitle}>
          {t.neutralBody}
        </EmptyState>
      )}
    </Screen>
  );
}
