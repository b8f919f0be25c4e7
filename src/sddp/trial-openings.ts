import type { InflowModel } from '../inflow/inflow-model';
import { openingAt, STREAMS, uniform } from '../inflow/sampling';

/** How far the driest forward passes lean. At 0.5 their median opening is the 35th percentile. */
const DRY_TILT = 0.5;

/**
 * The openings of one forward pass. Most of the cost comes from rare droughts, so each pass leans toward
 * dry openings, by an amount of its own. That moves only where the cuts are made, never what they say.
 */
export function trialOpenings(model: InflowModel, seed: number, iteration: number): number[] {
  const draw = (stage: number) => uniform(seed, STREAMS.training, iteration, stage);
  const exponent = 1 + DRY_TILT * draw(-1);
  return model.stages.map((inflows, stage) => openingAt(inflows, draw(stage) ** exponent));
}
