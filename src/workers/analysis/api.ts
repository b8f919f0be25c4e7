import type { Highs } from 'highs';
import { replay, waterValues, type ReplayJob, type WaterValueJob } from '../../engine/analysis';

/** What the analysis worker exposes. It keeps nothing between calls. */
export function analysisApi(highs: Promise<Highs>) {
  return {
    replay: async (job: ReplayJob) => replay(await highs, job),
    waterValues: async (job: WaterValueJob) => waterValues(await highs, job),
  };
}

export type AnalysisApi = ReturnType<typeof analysisApi>;
