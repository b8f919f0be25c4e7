import { mapValues } from '../../../engine/basics';
import { withoutFixedStorages, type TrainedPolicy } from '../../../engine/study';
import type { Outcome } from '../outcome';

/** A saved run, of any release, as today's code expects it. */
export function upgraded(outcome: Outcome): Outcome {
  const { result, policies } = outcome;
  if (result.trainer !== undefined) return outcome;
  return {
    ...outcome,
    // An `estimate` was an earlier case's policy on this case, and says no more than a preview.
    result: (result.quality as string) === 'estimate' ? { ...result, quality: 'preview' } : result,
    ...(policies && { policies: mapValues(policies as Record<string, TrainedPolicy>, withoutFixedStorages) }),
  };
}
