import { seriesMean, type Case, type Thermal } from '../../../../engine/case';

/** A plant's place in the line from cheapest to dearest. Series count with their mean. */
export interface MeritStep {
  plant: Thermal;
  cost: number;
  /** The capacity of all cheaper plants, without and with its own. */
  from: number;
  to: number;
}

export function meritOrder({ thermals, horizon }: Case): MeritStep[] {
  let capacity = 0;
  return thermals
    .map((plant) => ({ plant, cost: seriesMean(plant.cost, horizon) }))
    .sort((a, b) => a.cost - b.cost)
    .map((step) => ({ ...step, from: capacity, to: (capacity += seriesMean(step.plant.max, horizon)) }));
}
