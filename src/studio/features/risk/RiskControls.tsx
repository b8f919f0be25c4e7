import { riskOf, withRisk } from '../../kit/analysis/risk-setting';
import { useCaseStore } from '../../state/case';
import { RiskSliders } from './RiskSliders';

/** Edits the risk aversion of the current case. */
export function RiskControls() {
  const current = useCaseStore((state) => state.current);
  const { drag, endSlide } = useCaseStore.getState();
  return (
    <RiskSliders
      risk={riskOf(current)}
      onChange={(risk) => drag(withRisk(current, risk))}
      onCommit={endSlide}
    />
  );
}
