import { riskOf, withRisk } from '../../analysis/risk-setting';
import { useCaseStore } from '../../store/case';
import { RiskSliders } from './RiskSliders';

/** Edits the risk aversion of the current case. */
export function RiskControls() {
  const current = useCaseStore((state) => state.current);
  const { replace, endSlide } = useCaseStore.getState();
  return (
    <RiskSliders
      risk={riskOf(current)}
      onChange={(risk) => replace(withRisk(current, risk))}
      onCommit={endSlide}
    />
  );
}
