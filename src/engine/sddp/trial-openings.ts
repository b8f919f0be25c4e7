import type { InflowModel } from '../inflow/inflow-model';
import { openingAt, STREAMS, uniform } from '../inflow/sampling';

export interface Sampling {
  seed: number;
  /** How far the driest passes lean. At 0.5 their median opening is the 35th percentile; at 0 none leans. */
  dryTilt?: number;
}

/**
 * The openings of one forward pass. Much of the cost comes from rare droughts, so a pass may lean toward
 * dry openings, by an amount of its own. That moves only where the cuts are made, never what they say.
 */
export function trialOpenings(
  model: InflowModel,
  { seed, dryTilt = 0 }: Sampling,
  iteration: number,
): number[] {
  const draw = (stage: number) => uniform(seed, STREAMS.training, iteration, stage);
  const exponent = 1 + dryTilt * draw(-1);
  return model.stages.map((inflows, stage) => openingAt(inflows, draw(stage) ** exponent));
}
