import { shallow } from 'zustand/shallow';
import { valuedHydros } from '../../analysis/storage-bands';
import type { WaterValueJob, WaterValues } from '../../analysis/water-values';
import type { StudyResult } from '../../study/results';
import { createAnalyst } from '../../workers/analysis/client';
import { createTask, type TaskInput } from './task';

export interface WaterValuesInput extends TaskInput, Omit<WaterValueJob, 'hydro'> {
  /** Of the run that trained the policies. */
  result: StudyResult;
}

const ask = createAnalyst();

/** A step for each reservoir. */
export const useWaterValuesTask = createTask<WaterValuesInput, WaterValues>(
  ({ case: theCase, result, ...job }) =>
    valuedHydros(theCase).map(
      (hydro) => (signal) => ask(signal, (api) => api.waterValues({ ...job, hydro })),
    ),
  shallow,
);
