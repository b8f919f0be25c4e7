import { mapValues } from '../../../engine/basics';
import { withoutFixedStorages, type TrainedPolicy } from '../../../engine/study';
import { newId, type Compared, type Outcome } from '../outcome';
import type { RunTable } from '../run-table';

/** What earlier releases saved for a case: the run on show, with its baseline's, the one that it replaced, and comparisons. */
export interface SingleRun extends Omit<Outcome, 'id'> {
  unedited?: SingleRun;
  earlier?: SingleRun;
  comparisons?: Omit<Compared, 'id'>[];
}

export function tableOf(saved: SingleRun): RunTable {
  const runs = [saved.earlier, saved.unedited, saved].flatMap((run) => (run ? upgraded(run) : []));
  const comparisons = (saved.comparisons ?? []).toReversed().map((one) => ({ ...one, id: newId() }));
  return { runs: runs.reverse(), comparisons: comparisons.reverse() };
}

function upgraded({ case: theCase, settings, result, policies }: SingleRun): Outcome {
  return {
    id: newId(),
    case: theCase,
    settings,
    // An `estimate` was an earlier case's policy on this case, and says no more than a preview.
    result: (result.quality as string) === 'estimate' ? { ...result, quality: 'preview' } : result,
    policies: policies && mapValues(policies as Record<string, TrainedPolicy>, withoutFixedStorages),
    isStopped: result.quality !== 'final',
  };
}
