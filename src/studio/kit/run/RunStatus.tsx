import { useCaseStore } from '../../state/case';
import { differInLabelsAlone } from '../../state/outcome';
import { useRunStore } from '../../state/run';
import { baselineOf, scenariosOf } from '../../state/scenarios';
import { useFormat, useText } from '../words';
import { useScenarioName } from '../words/scenario-name';
import { CostsInBrief } from './CostsInBrief';
import { ProgressLine } from './ProgressLine';
import styles from './Run.module.css';
import { text } from './text';

export function RunStatus({ showProgress, showCosts }: { showProgress: boolean; showCosts: boolean }) {
  const t = useText(text);
  const format = useFormat();
  const nameOf = useScenarioName();
  const { status, progress, outcome, subject, isComparing } = useRunStore();

  function describe(): string {
    if (status === 'done') return t.done(format.duration(outcome?.result.seconds ?? 0));
    if (status !== 'running') return t[status];
    const document = useCaseStore.getState();
    if (!subject || differInLabelsAlone(subject, document.current))
      return isComparing ? t.comparing : t.training;
    if (differInLabelsAlone(subject, baselineOf(document))) return t.trainingBaseline;
    const scenario = scenariosOf(document).find((one) => differInLabelsAlone(one.case, subject));
    return scenario ? t.onScenario(nameOf(scenario)) : t.training;
  }

  return (
    <div className={styles.status}>
      {showProgress && <ProgressLine progress={progress} label={describe()} />}
      {/* Screen readers hear each change of state, and not each tick of the progress. */}
      <p role="status" className={showProgress ? 'visually-hidden' : undefined}>
        {describe()}
      </p>
      {showCosts && !showProgress && outcome && <CostsInBrief outcome={outcome} />}
    </div>
  );
}
