import type { Case, Risk } from '../../../engine/case';

/** Where the controls stand in a case that says nothing of risk. */
export const NEUTRAL_RISK: Risk = { lambda: 0, alpha: 0.25 };

export const riskOf = (theCase: Case): Risk => theCase.risk ?? NEUTRAL_RISK;

/** The neutral setting leaves no trace, so a slider that is moved and moved back edits nothing. */
export function withRisk(theCase: Case, risk: Risk): Case {
  const { risk: replaced, ...neutral } = theCase;
  return risk.lambda === 0 && risk.alpha === NEUTRAL_RISK.alpha ? neutral : { ...theCase, risk };
}
