import { create } from 'zustand';
import { coverSamePeriod, isSame, type Case, type RunSettings } from '../../engine';
import { useBaselineStore } from './baseline';
import { useCaseStore } from './case';
import { differInLabelsAlone, isFromNothing, type Outcome } from './outcome';

// The runs that a what-if is measured against, and so must be trained like.

interface EarlierRuns {
  /** Of the case as it was opened. It stands in for a baseline while none is pinned. */
  unedited?: Outcome;
  latest?: Outcome;
}

const useEarlierRuns = create<EarlierRuns>(() => ({}));

/** Starts over from a saved outcome, which is returned without the runs that were saved along with it. */
export function restoreRuns(saved?: Outcome): Outcome | undefined {
  useEarlierRuns.setState({ unedited: saved?.unedited }, true);
  if (!saved) return undefined;
  const { unedited, earlier, ...outcome } = saved;
  noteRun(outcome);
  return outcome;
}

export function withUneditedRun(outcome: Outcome): Outcome {
  const { unedited } = useEarlierRuns.getState();
  return unedited && unedited.result !== outcome.result ? { ...outcome, unedited } : outcome;
}

export function noteRun({ policies, ...outcome }: Outcome): void {
  const isUnedited = differInLabelsAlone(outcome.case, useCaseStore.getState().original);
  useEarlierRuns.setState({
    latest: outcome,
    ...(isUnedited && isFromNothing(outcome.result) && { unedited: outcome }),
  });
}

/** The run of the case as it was opened, if there has been one with these settings. */
export function useUneditedRun(settings?: RunSettings): Outcome | undefined {
  const unedited = useEarlierRuns((runs) => runs.unedited);
  // The original of a built case moves on with each edit.
  const holds = useCaseStore(({ original }) => unedited && differInLabelsAlone(unedited.case, original));
  return holds && isSame(unedited?.settings, settings) ? unedited : undefined;
}

/**
 * The run that a what-if is to be trained like. Going on from its cuts would double the training, which saves
 * as much as a modest edit costs. After a long run it saves little, so then only a pin asks for this.
 */
export function yardstickFor(theCase: Case, settings: RunSettings): Outcome | undefined {
  const { unedited, latest } = useEarlierRuns.getState();
  const shortRuns = [unedited, latest].filter(
    (run) => isSame(run?.settings, settings) && Object.values(run?.trials ?? {}).some(Boolean),
  );
  return [useBaselineStore.getState().pinned, ...shortRuns].find(
    (run) => run && isFromNothing(run.result) && coverSamePeriod(run.case, theCase),
  );
}
