import { POLICIES, trainingOf, type RunSettings, type TrainedPolicies } from '../../engine/study';
import type { RecordWindow, ReplayJob } from '../../engine/analysis';

/** A job for each policy that has cuts. The inconsistent one borrows the planning policy's. */
export function replayJobs(
  policies: TrainedPolicies,
  settings: RunSettings,
  windows: RecordWindow[],
): ReplayJob[] {
  return POLICIES.flatMap((policy) => {
    const cuts = policies[trainingOf(policy)];
    return cuts ? [{ policy, cuts, settings, windows }] : [];
  });
}
