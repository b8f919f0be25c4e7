import { shallow } from 'zustand/shallow';
import type { Replay } from '../../analysis/replay';
import type { RecordWindow } from '../../analysis/windows';
import type { TrainedPolicies } from '../../study/policy';
import { POLICIES, type StudyResult } from '../../study/results';
import type { RunSettings } from '../../study/settings';
import { createAnalyst } from '../../workers/analysis/client';
import { createTask, type Step, type TaskInput } from './task';

export interface ReplayInput extends TaskInput {
  policies: TrainedPolicies;
  settings: RunSettings;
  /** Of the run that trained the policies. */
  result: StudyResult;
  windows: RecordWindow[];
  /** The record was drawn from the case's own model. */
  synthetic: boolean;
}

const ask = createAnalyst();

/** A step for each policy that has cuts. The inconsistent one borrows the planning policy's. */
export const useReplayTask = createTask<ReplayInput, Replay>(
  ({ policies, settings, windows }) =>
    POLICIES.flatMap((policy): Step<Replay>[] => {
      const cuts = policies[policy === 'inconsistent' ? 'planning' : policy];
      return cuts ? [(signal) => ask(signal, (api) => api.replay({ policy, cuts, settings, windows }))] : [];
    }),
  shallow,
);
