import { ShieldHalf } from 'lucide-react';
import { useEffect } from 'react';
import { useRunTable } from '../../state/run-table';
import { NEUTRAL_RISK, riskOf, withRisk } from '../../kit/analysis/risk-setting';
import { riskRows } from './table';
import { isRiskAverse } from '../../../engine/case';
import { isSame } from '../../../engine/basics';
import { recallTrial, useRiskOptions, useRiskTask, wasAsked } from './store';
import { useCaseStore } from '../../state/case';
import { equalEffort, THOROUGH_EFFORT } from '../../state/effort';
import { ExportButton } from '../../kit/analysis/ExportButton';
import { EffortFields, Setup } from '../../kit/analysis/Setup';
import { TaskView } from '../../kit/analysis/TaskView';
import { ThoroughButton } from '../../kit/analysis/ThoroughButton';
import { useEqualEffort } from '../../kit/analysis/use-equal-effort';
import { useTask } from '../../kit/analysis/use-task';
import { Button, EmptyState, Screen } from '../../kit/controls';
import { useText } from '../../kit/words';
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
  // The saved runs may come after this screen does.
  const hasRuns = useRunTable(({ runs }) => runs.length > 0);
  useEffect(() => recallTrial(theCase), [theCase, hasRuns]);
  const task = useTask(useRiskTask, isAverse ? input : undefined, small || wasAsked(input));
  const studies = task.allParts;
  const isInUse = isSame(risk, riskOf(theCase));
  const canGoFurther = !small && task.status === 'done' && effort.iterations < THOROUGH_EFFORT.iterations;

  function runThorough() {
    useRiskOptions.setState({ effort: THOROUGH_EFFORT });
    useRiskTask.getState().start({ ...input, settings: equalEffort(settings, THOROUGH_EFFORT) });
  }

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
        {canGoFurther && <ThoroughButton onClick={runThorough} />}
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
