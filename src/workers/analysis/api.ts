import type { Highs } from 'highs';
import { replay, type ReplayJob } from '../../analysis/replay';
import { waterValues, type WaterValueJob } from '../../analysis/water-values';

/** What the analysis worker exposes. It keeps nothing between calls. */
export function analysisApi(highs: Promise<Highs>) {
  return {
    replay: async (job: ReplayJob) => replay(await highs, job),
    waterValues: async (job: WaterValueJob) => waterValues(await highs, job),
  };
}

export type AnalysisApi = ReturnType<typeof analysisApi>;
