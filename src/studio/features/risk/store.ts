import { create } from 'zustand';
import { effortOf, type Effort } from '../../state/effort';
import { NEUTRAL_RISK, withRisk } from '../../kit/analysis/risk-setting';
import type { RunSettings } from '../../../engine/study';
import type { Risk } from '../../../engine/case';
import type { Outcome } from '../../state/outcome';
import { coldStudy } from '../../state/cold-run';
import { createTask, type TaskInput, type TaskStore } from '../../state/task';

export interface RiskInput extends TaskInput {
  risk: Risk;
  settings: RunSettings;
}

interface RiskOptions {
  effort: Effort;
  /** An aversion that is being tried, until the case's own changes from `over`. */
  trial?: { risk: Risk; over?: Risk };
}

export const useRiskOptions = create<RiskOptions>(() => ({
  effort: effortOf('quick'),
}));

/** The risk-neutral study, then the risk-averse one. */
export const useRiskTask: TaskStore<RiskInput, Outcome> = createTask((input) =>
  [NEUTRAL_RISK, input.risk].map((risk) =>
    coldStudy(withRisk(input.case, risk), input.settings, useRiskTask.getState().findings?.parts),
  ),
);
