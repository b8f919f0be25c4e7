import { shallow } from 'zustand/shallow';
import {
  POLICIES,
  type RecordWindow,
  type Replay,
  type RunSettings,
  type StudyResult,
  type TrainedPolicies,
} from '../../../engine';
import { createAnalyst } from '../../../workers/analysis/client';
import { createTask, type Step, type TaskInput } from '../../state/task';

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
