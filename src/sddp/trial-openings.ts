import type { InflowModel } from '../inflow/inflow-model';
import { openingAt, STREAMS, uniform } from '../inflow/sampling';

export const TUNE = { tilt: 0 };

/** The openings of one forward pass. */
export function trialOpenings(model: InflowModel, seed: number, iteration: number): number[] {
  const draw = (stage: number) => uniform(seed, STREAMS.training, iteration, stage);
  const exponent = 1 + TUNE.tilt * draw(-1);
  return model.stages.map((inflows, stage) => openingAt(inflows, draw(stage) ** exponent));
}
