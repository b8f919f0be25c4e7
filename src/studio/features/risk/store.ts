import { create } from 'zustand';
import { effortOf, type Effort } from '../../state/effort';
import { NEUTRAL_RISK, withRisk } from '../../kit/analysis/risk-setting';
import type { RunSettings } from '../../../engine/study';
import { isRiskAverse, type Case, type Risk } from '../../../engine/case';
import type { StudiedCase } from '../../../engine/analysis';
import { isSame } from '../../../engine/basics';
import { differInLabelsAlone } from '../../state/outcome';
import { obtainRun } from '../../state/run';
import { ownRun, useRunTable } from '../../state/run-table';
import { createTask, type TaskInput } from '../../state/task';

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
const casesOf = (input: RiskInput) => [NEUTRAL_RISK, input.risk].map((risk) => withRisk(input.case, risk));

export const useRiskTask = createTask<RiskInput, StudiedCase>((input) =>
  casesOf(input).map(
    (theCase) => (signal, report) =>
      obtainRun(theCase, input.settings, signal, ({ fraction }) => report(fraction)),
  ),
);

/** Whether the table has the study, or its beginning, so that nobody need ask for it again. */
export const wasAsked = (input: RiskInput) =>
  casesOf(input).every((theCase) => ownRun(theCase, input.settings));

/** Takes up the aversion and the effort that were last tried on this case, from its runs. */
export function recallTrial(theCase: Case): void {
  const tried = useRunTable
    .getState()
    .runs.find(
      ({ case: one }) =>
        isRiskAverse(one) &&
        !isSame(one.risk, theCase.risk) &&
        differInLabelsAlone({ ...one, risk: theCase.risk }, theCase),
    );
  if (!tried?.case.risk || tried.settings.paths === 'all' || useRiskOptions.getState().trial) return;
  const { iterations, paths, batches } = tried.settings;
  useRiskOptions.setState({
    effort: { iterations, paths, batches },
    trial: { risk: tried.case.risk, over: theCase.risk },
  });
}
