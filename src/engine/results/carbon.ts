import type { Case } from '../case/schema';
import { seriesAt } from '../case/series';
import type { Breakdown, PlantResult } from './results';
import { sum } from './statistics';

/** Expected tonnes over the reported stages, not discounted. */
export const emissionsOf = ({ thermals }: Case, { plants }: Breakdown) =>
  sum(thermals.map(({ emissions = 0 }, plant) => emissions * plants[plant].energy));

/** The carbon price's part of a plant's two costs. */
export function carbonOf(
  { horizon, thermals, carbonPrice = 0 }: Case,
  plant: number,
  { generation }: PlantResult,
) {
  const { hoursPerStage = 1, discountRate = 0 } = horizon;
  const { emissions = 0, min = 0 } = thermals[plant];
  const priceIn = (stage: number) =>
    (emissions * seriesAt(carbonPrice, horizon, stage) * hoursPerStage) / (1 + discountRate) ** stage;
  return {
    cost: sum(generation.map((power, stage) => priceIn(stage) * power)),
    mustRunCost: sum(generation.map((_, stage) => priceIn(stage) * seriesAt(min, horizon, stage))),
  };
}

/** With each plant's costs those of its fuel alone. */
export function withoutCarbon(theCase: Case, breakdown: Breakdown): Breakdown {
  const plants = breakdown.plants.map((plant, index) => {
    const { cost, mustRunCost } = carbonOf(theCase, index, plant);
    return { ...plant, cost: plant.cost - cost, mustRunCost: plant.mustRunCost - mustRunCost };
  });
  return { ...breakdown, plants };
}
