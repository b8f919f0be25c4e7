import { isRiskAverse, type Case } from '../../../engine/case';
import { useText } from '../../kit/words';
import { text } from './text';

/** Marks a figure or a title that looks ahead. Under risk aversion it is no expected cost, and must not pass for one. */
export function useRiskLabel(theCase: Case): (label: string) => string {
  const t = useText(text);
  return (label) => (isRiskAverse(theCase) ? `${label} (${t.riskAdjusted})` : label);
}
