import { useMemo } from 'react';
import { POLICIES } from '../../../engine/study';
import { useCaseStore } from '../../state/case';
import { refusalOf } from '../../state/comparing';
import { findComparison, findRun, isRunOf, useKnownRuns } from '../../state/known-runs';
import { differInLabelsAlone, isReproducible } from '../../state/outcome';
import { useRunStore } from '../../state/run';
import { baselineOf, scenariosOf } from '../../state/scenarios';
import { hasTellingCosts } from '../../kit/analysis/verdict';

/** The baseline, and its name if it is a scenario. */
export function useBaseline() {
  const document = useCaseStore();
  const base = useMemo(() => baselineOf(document), [document]);
  return { base, name: scenariosOf(document).find(({ isBaseline }) => isBaseline)?.name };
}

/** The policies that a comparison has, under the run settings. */
export function useComparedPolicies() {
  const method = useRunStore(({ settings }) => settings.method);
  return method === 'hd' ? POLICIES.slice(0, 1) : POLICIES;
}

/** All that is known so far of the current case against its baseline. Undefined if they are the same. */
export function useEdit() {
  const { base, name: baselineName } = useBaseline();
  const edited = useCaseStore((store) => store.current);
  const outcome = useRunStore((state) => state.outcome);
  const chosen = useRunStore((state) => state.settings);
  const background = useRunStore((state) => state.background);
  const { runs: known, comparisons } = useKnownRuns();
  if (differInLabelsAlone(base, edited)) return undefined;

  const own = outcome?.case === edited ? outcome : undefined;
  const settings = own?.settings ?? chosen;
  const compared = findComparison(base, edited, settings);
  const latest = comparisons.find(({ before }) => isRunOf(before, base, settings));
  const ended = compared?.before ?? findRun(base, settings) ?? latest?.before;
  const others = [background, outcome, ...known].flatMap((run) =>
    run?.result && differInLabelsAlone(run.case, base) && hasTellingCosts(run.result)
      ? [{ case: run.case, result: run.result }]
      : [],
  );
  const after = compared?.after ?? (own && isReproducible(own.result) ? own : undefined);
  return {
    base,
    baselineName,
    edited,
    settings,
    refusal: refusalOf({ base, edited, settings }),
    compared,
    /** Both runs, which end before the comparison does. */
    runs: ended && after && { before: ended, after },
    /** The best that there is of each, even if unfinished or with other settings. */
    before: ended ?? others.at(0),
    result: own?.result,
  };
}

export type Edit = NonNullable<ReturnType<typeof useEdit>>;
