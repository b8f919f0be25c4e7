import { useEffect, useMemo } from 'react';
import type { StudiedCase } from '../../../../engine/analysis';
import type { Case } from '../../../../engine/case';
import { POLICIES, type RunSettings } from '../../../../engine/study';
import { useCaseStore } from '../../../state/case';
import { differInLabelsAlone } from '../../../state/outcome';
import { areComparable, settingsFor, useRunStore, wantScenarios } from '../../../state/run';
import { comparisonOf, runToShow, useRunTable } from '../../../state/run-table';
import { baselineOf, comparedScenarios, scenariosOf } from '../../../state/scenarios';
import { hasTellingCosts } from '../../../kit/analysis/verdict';
import { useScenarioName } from '../../../kit/words/scenario-name';

/** The baseline, and its name if it is a scenario. */
export function useBaseline() {
  const document = useCaseStore();
  const base = useMemo(() => baselineOf(document), [document]);
  const nameOf = useScenarioName();
  const scenario = scenariosOf(document).find(({ isBaseline }) => isBaseline);
  return { base, name: scenario && nameOf(scenario) };
}

/** The policies that a comparison has, under the run settings. */
export function useComparedPolicies() {
  const method = useRunStore(({ settings }) => settings.method);
  return method === 'hd' ? POLICIES.slice(0, 1) : POLICIES;
}

const labelled = new WeakMap<StudiedCase, StudiedCase>();

/** A run under the labels that its case has now. It keeps its identity, so that charts are not drawn again. */
function withLabels(run: StudiedCase, theCase: Case): StudiedCase {
  if (labelled.get(run)?.case !== theCase) labelled.set(run, { ...run, case: theCase });
  return labelled.get(run) ?? run;
}

/** All that the table has so far of one case against another. */
function readPair(base: Case, edited: Case, settings: RunSettings) {
  const isComparable = areComparable(base, edited, settings);
  const found = isComparable ? comparisonOf(base, edited, settings).compared : undefined;
  const [before, after] = [base, edited].map((theCase) => {
    const run = runToShow(theCase, settings);
    return run && hasTellingCosts(run.result) ? withLabels(run, theCase) : undefined;
  });
  const compared = found && {
    ...found,
    before: withLabels(found.before, base),
    after: withLabels(found.after, edited),
  };
  return { base, edited, isComparable, compared, before, after };
}

export type Pair = ReturnType<typeof readPair>;

/** The current case against its baseline. Undefined if they are the same. */
export function useEdit() {
  const { base, name: baselineName } = useBaseline();
  const edited = useCaseStore((store) => store.current);
  useRunStore((state) => state.settings);
  useRunTable();
  return differInLabelsAlone(base, edited)
    ? undefined
    : { ...readPair(base, edited, settingsFor(edited)), baselineName };
}

export type Edit = NonNullable<ReturnType<typeof useEdit>>;

/** The scenarios on show. They are trained and compared for as long as a screen uses this. */
export function useScenarios() {
  const { base } = useBaseline();
  const settings = useRunStore((state) => state.settings);
  useRunTable();
  useEffect(wantScenarios, []);
  const nameOf = useScenarioName();
  return comparedScenarios(useCaseStore()).map((scenario) => ({
    name: nameOf(scenario),
    ...readPair(base, scenario.case, settings),
  }));
}

export type ScenarioComparison = ReturnType<typeof useScenarios>[number];
