import { shallow } from 'zustand/shallow';
import { valuedStores, type WaterValueJob, type WaterValues } from '../../../engine/analysis';
import type { StudyResult } from '../../../engine/study';
import { createAnalyst } from '../../../workers/analysis/client';
import { createTask, type TaskInput } from '../../state/task';

export interface WaterValuesInput extends TaskInput, Omit<WaterValueJob, 'hydro'> {
  /** Of the run that trained the policies. */
  result: StudyResult;
}

const ask = createAnalyst();

/** A step for the total, and for each reservoir. */
export const useWaterValuesTask = createTask<WaterValuesInput, WaterValues>(
  ({ case: theCase, result, ...job }) =>
    valuedStores(theCase).map(
      (hydro) => (signal) => ask(signal, (api) => api.waterValues({ ...job, hydro })),
    ),
  shallow,
);
