import { seriesMean, type Case, type Thermal } from '../../../../engine/case';

/** A plant's place in the line from cheapest to dearest. Series count with their mean. */
export interface MeritStep {
  plant: Thermal;
  /** With its carbon. */
  cost: number;
  /** The capacity of all cheaper plants, without and with its own. */
  from: number;
  to: number;
}

export function meritOrder({ thermals, horizon, carbonPrice = 0 }: Case): MeritStep[] {
  const carbon = seriesMean(carbonPrice, horizon);
  let capacity = 0;
  return thermals
    .map((plant) => ({ plant, cost: seriesMean(plant.cost, horizon) + (plant.emissions ?? 0) * carbon }))
    .sort((a, b) => a.cost - b.cost)
    .map((step) => ({ ...step, from: capacity, to: (capacity += seriesMean(step.plant.max, horizon)) }));
}
