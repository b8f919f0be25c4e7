import { shallow } from 'zustand/shallow';
import type { RecordWindow, Replay } from '../../../engine/analysis';
import type { Period } from '../../../engine/case';
import type { RunSettings, StudyResult, TrainedPolicies } from '../../../engine/study';
import { createAnalyst } from '../../../workers/analysis/client';
import { replayJobs } from '../../../workers/analysis/jobs';
import { createTask, type TaskInput } from '../../state/task';

export interface ReplayInput extends TaskInput {
  policies: TrainedPolicies;
  settings: RunSettings;
  /** Of the run that trained the policies. */
  result: StudyResult;
  windows: RecordWindow[];
  /** Of the record's steps. */
  period: Period;
  /** The record was drawn from the case's own model. */
  synthetic: boolean;
}

const ask = createAnalyst();

/** A step for each policy. */
export const useReplayTask = createTask<ReplayInput, Replay>(
  ({ policies, settings, windows }) =>
    replayJobs(policies, settings, windows).map((job) => (signal) => ask(signal, (api) => api.replay(job))),
  shallow,
);
