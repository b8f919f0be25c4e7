import { useCaseStore } from '../../state/case';
import { refusalOf } from '../../state/comparing';
import { findComparison, useKnownRuns } from '../../state/known-runs';
import { useRunStore } from '../../state/run';
import { comparedScenarios } from '../../state/scenarios';
import { useBaseline } from './use-edit';

/** The scenarios on show, each with its comparison once that is made, or with why there can be none. */
export function useScenarios() {
  const { base } = useBaseline();
  const settings = useRunStore((state) => state.settings);
  useKnownRuns((known) => known.comparisons);
  return comparedScenarios(useCaseStore()).map(({ name, case: edited }) => ({
    name,
    edited,
    compared: findComparison(base, edited, settings),
    refusal: refusalOf({ base, edited, settings }),
  }));
}

export type ScenarioComparison = ReturnType<typeof useScenarios>[number];
