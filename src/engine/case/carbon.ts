import { simplify } from '../basics/wording';
import type { Case, Thermal } from './schema';
import { seriesAt } from './series';

/** What a unit of a plant's energy costs in a stage, counted from 0: its fuel and its carbon. */
export function plantPrice(
  { horizon, carbonPrice = 0 }: Pick<Case, 'horizon' | 'carbonPrice'>,
  { cost, emissions = 0 }: Thermal,
  stage: number,
): number {
  return seriesAt(cost, horizon, stage) + emissions * seriesAt(carbonPrice, horizon, stage);
}

export const hasEmissions = ({ thermals }: Case): boolean => thermals.some(({ emissions }) => emissions);

/**
 * Illustrative tonnes of CO₂ per MWh at the stack, from the U.S. Energy Information Administration's "How much
 * carbon dioxide is produced per kilowatthour": coal and gas are the 2023 means of U.S. plants, and the two oils
 * those of steam plants in 2014. Other fuels count as 0. Names are as `simplify` leaves them.
 */
const TYPICAL_EMISSIONS: [tonnes: number, ...fuels: string[]][] = [
  [1.05, 'coal', 'carvao'],
  [0.8, 'oil', 'fueloil', 'oleo', 'oleocombustivel'],
  [0.74, 'diesel', 'oleodiesel'],
  [0.44, 'gas', 'naturalgas', 'gasnatural', 'lng', 'gnl'],
];

export function typicalEmissions(fuel = ''): number | undefined {
  const name = simplify(fuel);
  return TYPICAL_EMISSIONS.find((entry) => entry.includes(name))?.[0];
}

/** The case with a typical factor for each plant of a known fuel that has none. */
export function withTypicalEmissions(theCase: Case): Case {
  const thermals = theCase.thermals.map((plant) => {
    const emissions = plant.emissions || typicalEmissions(plant.fuel);
    return emissions ? { ...plant, emissions } : plant;
  });
  return { ...theCase, thermals };
}
